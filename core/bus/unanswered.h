// The requests whose replies may still come. An RTU reply does not say which read it answers, so until then no
// request goes out that such a reply would fit.
#pragma once

#include "base/clock.h"
#include "bus/request.h"

namespace rampsoak {

class Unanswered
{
public:
    /// A reply may be 2 s late; the rest is for the wire.
    static constexpr Duration kLateWindow = 2300ms;

    struct Entry {
        Request request;
        TimePoint sentAt;
        TimePoint until;
    };

    void add(const Entry &entry) { m_entries.push_back(entry); }
    void expire(TimePoint now);
    [[nodiscard]] const std::vector<Entry> &entries() const { return m_entries; }

    /// The request in a form whose reply tells itself apart: a read may grow to `maxCount` registers.
    [[nodiscard]] std::optional<Request> distinct(const Request &request, int maxCount) const;
    /// Whether the frame could be the reply to one of them.
    [[nodiscard]] bool couldOwn(const Frame &frame) const;
    /// Takes out the request that the frame answers.
    std::optional<Entry> credit(const Frame &frame);
    /// When the station's last entry expires.
    [[nodiscard]] std::optional<TimePoint> clearAt(int station) const;

private:
    std::vector<Entry> m_entries;
};

} // namespace rampsoak
