#include "bus/unanswered.h"

#include <algorithm>

namespace rampsoak {

void Unanswered::expire(TimePoint now)
{
    std::erase_if(m_entries, [now](const Entry &entry) { return entry.until <= now; });
}

std::optional<Request> Unanswered::distinct(const Request &request, int maxCount) const
{
    const auto isFree = [this](const Request &candidate) {
        return std::ranges::none_of(m_entries,
                                    [&](const Entry &entry) { return entry.request.hasSameReplyAs(candidate); });
    };
    if (request.isWrite())
        return isFree(request) ? std::optional(request) : std::nullopt;

    // Longer than all of them is best: then even a reply that is both late and short does not fit.
    Request longer = request;
    for (const Entry &entry : m_entries) {
        if (entry.request.station == request.station && !entry.request.isWrite())
            longer.count = std::max(longer.count, entry.request.count + 1);
    }
    const int limit = std::max(maxCount, request.count);
    if (longer.count <= limit)
        return longer;
    for (Request candidate = request; candidate.count <= limit; ++candidate.count) {
        if (isFree(candidate))
            return candidate;
    }
    return std::nullopt;
}

bool Unanswered::couldOwn(const Frame &frame) const
{
    return std::ranges::any_of(m_entries, [&](const Entry &entry) {
        return entry.request.isAnsweredBy(frame) || entry.request.isRefusedBy(frame);
    });
}

std::optional<Unanswered::Entry> Unanswered::credit(const Frame &frame)
{
    const auto found =
        std::ranges::find_if(m_entries, [&](const Entry &entry) { return entry.request.isAnsweredBy(frame); });
    if (found == m_entries.end())
        return std::nullopt;
    Entry entry = std::move(*found);
    m_entries.erase(found);
    return entry;
}

std::optional<TimePoint> Unanswered::clearAt(int station) const
{
    std::optional<TimePoint> last;
    for (const Entry &entry : m_entries) {
        if (entry.request.station == station)
            last = std::max(last.value_or(entry.until), entry.until);
    }
    return last;
}

} // namespace rampsoak
