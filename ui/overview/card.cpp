#include "overview/card.h"

#include "base/date.h"
#include "widgets/widgets.h"

namespace rampsoak::ui {

namespace {

QString startWords(const LiveStation &live)
{
    const std::optional<history::PendingStart> &start = live.watched.start;
    if (!start)
        return {};
    return fill(start->doubt.isEmpty() ? Tr::tr("starts by itself %1") : Tr::tr("may start by itself %1"),
                clockText(toDateTime(start->at)));
}

/// With its batch or its number, so that it does not pass for a load that was fired while nothing recorded.
void addVerdict(Card &card, FiringWords &words, const LastRun &last)
{
    const history::Verdict verdict = last.verdict.value_or(history::Verdict::NotProven);
    const QString batch = last.run.labels.batch.simplified();
    const QString text = verdictText(verdict) + " · " + (batch.isEmpty() ? fill(Tr::tr("Run %1"), last.run.id) : batch);
    (verdict == history::Verdict::Pass ? card.passed : words.caution) = text;
}

void addNotice(Card &card, const LiveStation &live, const Status &status, const FiringWords &words)
{
    const StationState &state = live.state;
    QStringList trouble{state.presence == Presence::Live ? QString() : Tr::tr("unknown device")};
    trouble << live.alarms();
    const bool isAutomatic = status.values.raw(Role::Mode) != 0 && status.values.raw(Role::AutoTune).value_or(0) == 0;
    const bool isInferred = status.values.model()[Role::Mode].confidence == Confidence::Inferred;
    QStringList cautions{
        isAutomatic ? QString() : fill(isInferred ? Tr::tr("%1 (inferred)") : QString("%1"), status.modeText()),
        status.program == ProgramState::Paused ? Tr::tr("on hold") : QString(),
        status.isRampHeld ? Tr::tr("waiting or on hold") : QString(), words.caution,
        QStringList{{}, Tr::tr("heat may come on"), Tr::tr("heat is still on")}.at(static_cast<int>(status.holding))};
    cautions.prepend(startWords(live));
    trouble.removeAll(QString());
    cautions.removeAll(QString());
    card.level = !trouble.isEmpty() ? Card::Trouble : !cautions.isEmpty() ? Card::Caution : Card::Normal;
    card.notice = (trouble + cautions).join(", ");
    if (card.level == Card::Normal && card.recipe.isEmpty() && !status.alarms())
        card.notice = Tr::tr("its own alarms not readable");
}

} // namespace

QString Card::summary() const
{
    QStringList parts{name, place, notice};
    if (hasReading)
        parts << fill("PV %1 %2", pv, unit) << "SV " + sv << "MV " + mv;
    parts << program << passed << recipe << timeLeft;
    parts.removeAll(QString());
    return parts.join(", ");
}

Card cardOf(const LiveBus &bus, int station, bool namesBus)
{
    const LiveStation &live = bus.stations.at(station);
    const StationState &state = live.state;
    const StationConfig config = bus.config.station(station);
    Card card{config.name.isEmpty() ? stationTitle({}, station) : config.name,
              namesBus ? fill("%1 · %2", bus.config.name, station) : QString::number(station),
              "—",
              {},
              "—",
              "—"};
    card.isSimulated = bus.isSimulated();
    if (card.isSimulated)
        card.place = fill(Tr::tr("sim %1"), station);
    if (!state.status) {
        card.level = state.presence == Presence::Offline || state.presence == Presence::UnknownDevice ? Card::Trouble
                                                                                                      : Card::Normal;
        card.notice =
            QStringList{Tr::tr("searching"), Tr::tr("no reading"), Tr::tr("offline"), Tr::tr("unknown device")}.at(
                static_cast<int>(state.presence));
        if (const QStringList alarms = live.alarms(); !alarms.isEmpty()) { // They stay on while contact is lost.
            card.notice = (QStringList(card.notice) + alarms).join(", ");
            card.level = Card::Trouble;
        }
        if (live.lastGood)
            card.program = fill(Tr::tr("Last read %1"), clockText(toDateTime(live.lastGood->time)));
        if (const QString start = startWords(live); !start.isEmpty()) {
            card.program = start; // The notice has no room for its time.
            card.level = std::max(card.level, Card::Caution);
        }
        return card;
    }
    const Values &values = state.status->values;
    const Model &model = values.model();
    card.hasReading = true;
    if (values.value(Role::Pv)) {
        card.pv = values.number(model[Role::Pv]);
        card.unit = toString(config.unit);
    }
    card.sv = values.text(model[Role::Sv], config.unit);
    card.mv = values.text(model[Role::Mv], config.unit);
    FiringWords words = live.words(*state.status, config.unit);
    if (live.insight->lastRun && state.status->program == ProgramState::Stopped) {
        addLastRun(words, *live.insight->lastRun, *state.status, live.watched, config.unit);
        addVerdict(card, words, *live.insight->lastRun);
    }
    card.program = words.doing;
    if (words.finish && live.watched.progress) {
        card.timeLeft = fill(words.isFinishSure ? Tr::tr("ends %1") : Tr::tr("ends ≈ %1"), clockText(*words.finish));
        card.share = live.watched.progress->share;
        card.recipe = live.watched.progress->recipe.isEmpty() ? words.step : live.watched.progress->recipe;
    }
    if (const QString start = startWords(live); !start.isEmpty() && !live.alarms().isEmpty())
        card.program = start; // The alarms may leave it no room in the notice.
    addNotice(card, live, *state.status, words);
    return card;
}

} // namespace rampsoak::ui
