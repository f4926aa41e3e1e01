// Writes a history as the recorder of one bus would, at times that a test chooses.
#pragma once

#include "history/log.h"
#include "history/writer.h"
#include "support/checks.h"

namespace rampsoak::testing {

class Scribe
{
public:
    explicit Scribe(const QString &dataFolder, bool ofDemo = false)
        : m_path(history::historyPath(dataFolder, ofDemo)), m_writer(m_path)
    {}

    static std::shared_ptr<const history::Source> station(int number, const QString &bus = "Kilns")
    {
        return std::make_shared<history::Source>(
            history::Source{"line of " + bus, number, TemperatureUnit::Celsius, "port", bus, "Kiln"});
    }
    static history::Sample reading(int pv)
    {
        return {0, {pv * 100, 10'000, 4150, history::kNoValue, history::kNoValue}, 2, history::Quality::Good, true};
    }
    static std::shared_ptr<const history::RunBegan> runBegan(bool isStartSeen = true)
    {
        history::Program program;
        program.course.segments.steps = {{100, 600, 100}};
        program.course.segments.start = 0;
        return std::make_shared<history::RunBegan>(history::RunBegan{program, isStartSeen});
    }

    /// A millisecond after the entry before, or now if that is later, unless `time` has been set for this one.
    void add(const std::shared_ptr<const history::Source> &source, history::Entry::What what)
    {
        const history::Instant at =
            std::exchange(time, {}).value_or(std::max(m_last + 1, QDateTime::currentMSecsSinceEpoch()));
        m_last = at;
        const std::chrono::milliseconds moment(at);
        m_entries.push_back({{UtcTime(moment + clockStep), moment}, source, std::move(what)});
    }
    /// PV counts up, so that a loss or a swap shows.
    void addReadings(const std::shared_ptr<const history::Source> &source, int count)
    {
        for (int index = 0; index < count; ++index)
            add(source, reading(m_counts[{source->bus, source->station}]++));
    }
    void commit()
    {
        if (const auto stored = m_writer.store(std::exchange(m_entries, {})); !stored)
            qFatal("%s", qPrintable(stored.error().text()));
    }
    void edit(const std::function<void(history::Database &)> &work) const
    {
        const std::unique_ptr<history::Database> database = history::Database::open(m_path).value();
        if (const Result<> written = database->write([&] { work(*database); }); !written)
            qFatal("%s", qPrintable(written.error().text()));
    }
    void acknowledge(qint64 alarm)
    {
        edit([&](history::Database &database) { history::acknowledge(database, alarm, ++m_last); });
    }

    std::optional<history::Instant> time;
    std::chrono::milliseconds clockStep{};

private:
    QString m_path;
    history::Writer m_writer;
    std::deque<history::Entry> m_entries;
    std::map<std::pair<QString, int>, int> m_counts;
    history::Instant m_last = 0;
};

} // namespace rampsoak::testing
