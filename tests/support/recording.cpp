#include "support/recording.h"

#include "support/histories.h"

namespace rampsoak::testing {

using namespace history;

Recording::Recording(const ModelPtr &model, const sim::Readings &readings)
    : Rig(Medium::Memory, {.settings = {19200}, .readings = readings}),
      unit(*line->add(model, 1, {.elementLag = 5, .sensorLag = 2}).value())
{
    unit.set("P1", 0.5); // A quick furnace, which follows its ramps closely.
    unit.set("D1", 2);
}

Recording::~Recording()
{
    end();
}

void Recording::begin(const AlarmRules &rules)
{
    const NoticeSink sink = [this](const Notice &notice) {
        const std::scoped_lock lock(m_mutex);
        m_notices << notice.text;
    };
    recorder = std::make_unique<Recorder>(bus(), Recorder::Options{path(), 1s, 1, sink});
    recorder->describe({"line", 1, TemperatureUnit::Celsius, "port", "Kilns", "=Kiln; 1"}, rules);
    recorder->expect(1);
    bus().setAuditor([this](const WriteRecord &record) { recorder->audit(record); });
    m_poller = std::make_unique<Poller>(
        bus(), Catalog::builtIn(), [this](const StationState &state) { recorder->observe(state, m_poller->device(1)); },
        1s, [this](Device &device) { equip(device); });
    m_poller->setStations({{1, nullptr}});
    wait(3s);
}

void Recording::end()
{
    bus().close();
    m_poller.reset();
    recorder.reset();
    closeBus();
}

void Recording::load()
{
    unit.setSegments(1, {{100, 10, 100}, {100, 10, 100}, {90, 5, 100}});
    unit.set("STA", 2);
}

Reader Recording::read()
{
    if (recorder)
        recorder->flush();
    return Reader::open(path()).value();
}

std::vector<Sample> Recording::samples()
{
    Reader reader = read();
    return samplesIn(reader);
}

std::vector<Event> Recording::events(EventKind kind)
{
    Reader reader = read();
    std::vector<Event> found = reader.read([&] { return searchLog(reader.database(), {.kind = kind}); }).value();
    std::ranges::reverse(found);
    return found;
}

std::vector<Run> Recording::runs()
{
    Reader reader = read();
    return reader.read([&] { return listRuns(reader.database(), reader.database().setting("latest"), {}, 100); })
        .value();
}

RunReport Recording::report(qint64 run)
{
    Reader reader = read();
    return reportOn(reader, run).value();
}

QStringList Recording::notices() const
{
    const std::scoped_lock lock(m_mutex);
    return m_notices;
}

} // namespace rampsoak::testing
