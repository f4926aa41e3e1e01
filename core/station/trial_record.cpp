#include "station/trial_record.h"

#include "base/text_file.h"
#include "station/status.h"

#include <QDir>
#include <QJsonArray>

namespace rampsoak {

namespace {

constexpr JsonFormat kTrialFormat{"rampsoak-trial", 1, 1 << 20};
constexpr int kMostTried = 1000;

bool isOutputLimit(const Parameter &parameter)
{
    return parameter.role == Role::OutputLow || parameter.role == Role::OutputHigh;
}

Failure trialUnderWay(int station)
{
    return failAt(station, ErrorKind::State, Tr::tr("A trial of it is under way."));
}

} // namespace

TrialRecord::TrialRecord(Device device)
    : m_device(std::move(device)), m_lock(m_device.trialFile), m_before(m_device.model)
{
    m_device.isOfTrial = true;
    m_device.shown.clear();
}

Result<> TrialRecord::begin(const Values &snapshot)
{
    QFileInfo(m_device.trialFile).dir().mkpath(".");
    if (m_lock.take() == ProcessLock::Outcome::Busy)
        return trialUnderWay(m_device.station);
    if (QFileInfo::exists(m_device.trialFile))
        return failAt(m_device.station, ErrorKind::Trial, Tr::tr("An earlier trial of it broke off."));
    m_before = snapshot;
    m_tried[(*m_device.model)[Role::Sv].address]; // A program moves it.
    return save();
}

Result<bool> TrialRecord::resume()
{
    if (!QFileInfo::exists(m_device.trialFile))
        return false;
    if (m_lock.take() == ProcessLock::Outcome::Busy)
        return trialUnderWay(m_device.station);
    RS_LET(json, readJsonFile(m_device.trialFile, kTrialFormat));
    const JsonNode root(json);
    if (root["model"].text() != m_device.model->id)
        root["model"].reject(Tr::tr("Another kind of controller now answers at this address."));
    for (const JsonNode &node : root["registers"].items(kMostTried)) {
        const int address = node["address"].integer(0, UINT16_MAX);
        if (m_device.model->at(address) == nullptr)
            node.reject(fill(Tr::tr("The %1 has no parameter %2."), m_device.model->name, address));
        m_before.merge({{address, static_cast<Raw>(node["before"].integer(INT16_MIN, INT16_MAX))}});
        std::set<Raw> &tried = m_tried[address];
        for (const JsonNode &value : node["tried"].items(kMostTried))
            tried.insert(static_cast<Raw>(value.integer(INT16_MIN, INT16_MAX)));
    }
    RS_TRY(within(m_device.trialFile, root.status()));
    m_device.trustInferred = true; // The trial could not have written them otherwise.
    return true;
}

Result<> TrialRecord::save() const
{
    QJsonArray registers;
    for (const auto &[address, values] : m_tried) {
        QJsonArray tried;
        for (const Raw raw : values)
            tried << raw;
        registers << QJsonObject{{"address", address},
                                 {"name", m_device.model->at(address)->name},
                                 {"before", m_before.registers().at(address)},
                                 {"tried", tried}};
    }
    return saveDataFile(m_device.trialFile,
                        formatJson({{"model", m_device.model->id}, {"registers", registers}}, kTrialFormat));
}

Result<> TrialRecord::note(const Parameter &parameter, const std::vector<Raw> &values)
{
    m_tried[parameter.address].insert(values.begin(), values.end());
    return save();
}

Task<Result<>> TrialRecord::write(std::vector<Change> changes)
{
    for (const Change &change : changes)
        m_tried[change.parameter->address].insert(
            static_cast<Raw>(std::lround(change.value * change.parameter->scale)));
    RS_CO_TRY(save());
    WritePath path(m_device);
    RS_CO_TRY(co_await path.apply(changes));
    if (const std::optional<bool> tookBlocks = path.tookBlocks())
        m_device.traits->learn([&](Traits &traits) { traits.takesFunction16 = seenAs(*tookBlocks); });
    co_return {};
}

Task<Result<Values>> TrialRecord::readTouched()
{
    std::set<int> addresses =
        addressesOf(*m_device.model, {Role::Run, Role::OutputHigh, Role::EndMode, Role::FirstSegment});
    for (const auto &entry : m_tried)
        addresses.insert(entry.first);
    const ReadOptions options{Priority::Bulk};
    return readValues(m_device, addresses, options);
}

Task<Result<TrialRecord::OthersWork>> TrialRecord::findOthersWork()
{
    RS_CO_LET(now, co_await readTouched());
    const auto starts = m_tried.find((*m_device.model)[Role::FirstSegment].address);
    const bool isOwnGroup = starts != m_tried.end() && starts->second.contains(now.raw(Role::FirstSegment).value_or(0));
    QStringList changed;
    for (const auto &[address, tried] : m_tried) {
        const Parameter &parameter = *m_device.model->at(address);
        if (parameter.role != Role::Sv && now.raw(parameter) != m_before.raw(parameter) &&
            !tried.contains(now.raw(parameter).value_or(0)))
            changed << parameter.name;
    }
    if (now.isRunning() == true && (now.raw(Role::OutputHigh) != 0 || !isOwnGroup || !changed.isEmpty()))
        co_return OthersWork{Tr::tr("somebody has started a program"), true};
    co_return changed.isEmpty() ? OthersWork()
                                : OthersWork{fill(Tr::tr("somebody has changed %1"), changed.join(", "))};
}

Task<Result<>> TrialRecord::putBackThose(std::function<bool(const Parameter &)> isWanted)
{
    std::vector<Change> changes;
    for (const auto &entry : m_tried) {
        if (const Parameter &parameter = *m_device.model->at(entry.first); isWanted(parameter))
            changes.push_back({.parameter = &parameter, .asFound = m_before.raw(parameter)});
    }
    WritePath path(m_device);
    if (!changes.empty())
        RS_CO_TRY(co_await path.apply(changes));
    co_return {};
}

Task<Result<>> TrialRecord::putBack()
{
    RS_CO_LET(now, co_await readTouched());
    const bool isOurs = now.raw(Role::OutputHigh) == 0 && m_tried.contains((*m_device.model)[Role::StartMode].address);
    if (now.isRunning() == true && !isOurs)
        co_return failAt(m_device.station, ErrorKind::Running, Tr::tr("A program is running."));
    if (isOurs && (now.isRunning() == true || now.raw(Role::EndMode) != 0)) { // A stop also ends a hold.
        WritePath path(m_device);
        RS_CO_TRY(co_await path.stop());
    }
    const Parameter *lock = lockOf(*m_device.model);
    const bool isRestOff = std::ranges::any_of(m_tried, [&](const auto &entry) {
        const Parameter *parameter = m_device.model->at(entry.first);
        return parameter != lock && now.raw(*parameter) != m_before.raw(*parameter);
    });
    if (lock != nullptr && m_tried.contains(lock->address) && isRestOff) {
        const std::vector<Change> unlock(1, Change{lock, 0});
        RS_CO_TRY(co_await write(unlock));
    }
    const auto isSv = [](const Parameter &parameter) { return parameter.role == Role::Sv; };
    const auto isLock = [lock](const Parameter &parameter) { return &parameter == lock; };
    const auto isOther = [&](const Parameter &one) { return !isSv(one) && !isLock(one) && !isOutputLimit(one); };
    RS_CO_TRY(co_await putBackThose(isOther));
    // Unless it is a fixed setpoint, SV is only what the last program left, and a unit need not take one.
    const Result<> sv = co_await putBackThose(isSv);
    if (!sv && (sv.error().kind != ErrorKind::NotStored || m_before.raw(Role::StartMode) == 0))
        co_return sv;
    RS_CO_TRY(co_await putBackThose(isOutputLimit));
    co_return co_await putBackThose(isLock);
}

void TrialRecord::forget()
{
    QFile::remove(m_device.trialFile);
}

bool hasBrokenOffTrial(const Device &device)
{
    return QFileInfo::exists(device.trialFile) && ProcessLock(device.trialFile).take() != ProcessLock::Outcome::Busy;
}

QString brokenOffTrialText()
{
    return Tr::tr("A trial of it broke off, and its output limit may still be 0.");
}

Task<Result<QString>> settleTrial(Device device, Afterwards wish)
{
    if (!device.recognised)
        co_return fail(unknownDevice(device.station));
    TrialRecord record(device);
    if (wish == Afterwards::Forget && hasBrokenOffTrial(device)) {
        RS_CO_LET(lease, co_await device.bus->lease(device.station)); // The line's holder then judges who may.
        record.forget();
        lease.reset();
        co_return Tr::tr("The trial is forgotten. Check its output limit, STA, CAL, WB, RE, END and segments before "
                         "the next firing.");
    }
    RS_CO_LET(isThere, record.resume());
    if (!isThere)
        co_return Tr::tr("No trial of it has broken off.");
    RS_CO_LET(othersWork, co_await record.findOthersWork());
    if (!othersWork.text.isEmpty() && wish == Afterwards::PutBackIfUntouched)
        co_return failAt(
            device.station, ErrorKind::Trial,
            fill(Tr::tr("A trial of it broke off, and since then %1. So it still has the trial's settings, "
                        "which give no heat unless %2 has been raised from 0."),
                 othersWork.text, (*device.model)[Role::OutputHigh].name));
    if (othersWork.isRunning)
        co_return failAt(device.station, ErrorKind::Running,
                         Tr::tr("A program is running that is not the trial's, so nothing was put back."));
    RS_CO_TRY(co_await record.putBack());
    record.forget();
    co_return Tr::tr("A trial of it broke off, and its settings have now been put back.");
}

} // namespace rampsoak
