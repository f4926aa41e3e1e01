#include "furnace/furnace_page.h"

#include "access/sign_in.h"
#include "base/date.h"
#include "furnace/advice.h"
#include "furnace/rating_dialog.h"
#include "widgets/dialogs.h"

#include <QGridLayout>

namespace rampsoak::ui {

using namespace history;
using furnace::Degrees;
using furnace::Furnace;

namespace {

constexpr std::size_t kMostRunsDrawn = 30;

Figure::Line errorLine(const QString &name, Ink ink, Qt::PenStyle style, const furnace::Response &response)
{
    Figure::Line line{name, ink, style};
    for (const Point &point : response.error) {
        line.x << point.minutes;
        line.y << point.temperature;
    }
    return line;
}

} // namespace

FurnacePage::FurnacePage(Plant &plant)
    : m_plant(plant), m_history(std::in_place, plant.dataFolder()),
      m_learn(button({}, "learn", [this] { launch(&FurnacePage::learnAgain); })),
      m_rate(button(tr("&Energy and cones…"), "rating", [this] { launch(&FurnacePage::changeRating); })),
      m_stage(button(tr("&Stage it"), "stageAdvice", [this] { launch(&FurnacePage::stageAdvice); })),
      m_goBack(button(tr("Stage the f&ormer"), "stageFormer",
                      [this] {
                          if (const std::optional<ControlSettings> former =
                                  m_shown ? m_shown->rating.formerTuning : std::nullopt)
                              Q_EMIT stagingWanted(*former);
                      })),
      m_fit(new Figure(tr("The fit"), "fit")), m_rates(new Figure(tr("The fastest it can go"), "rates")),
      m_advice(new Figure(tr("PID advice"), "advice", {m_goBack, m_stage})),
      m_powers(new Figure(tr("Heating power from run to run"), "powers")),
      m_reader(
          plant, this, [this](const Target &target, const Progress &progress) { return readStation(target, progress); },
          [this] {
              m_settings.reset();
              showAdvice();
          })
{
    m_stage->setToolTip(tr("Puts it on the Parameters page. Nothing is written until you have reviewed it there."));
    m_empty->setAlignment(Qt::AlignCenter);
    auto *figures = new QWidget;
    auto *grid = new QGridLayout(figures);
    grid->setContentsMargins({});
    for (int index = 0; Figure * figure : {m_fit, m_rates, m_advice, m_powers}) {
        grid->addWidget(figure, index / 2, index % 2);
        grid->setColumnStretch(index % 2, 1);
        grid->setRowStretch(index / 2, 4 + (index / 2));
        ++index;
    }
    m_stack->addWidget(m_empty->wrapped());
    m_stack->addWidget(figures);
    QHBoxLayout *top = row({m_summary->wrapped(), m_rate, m_learn});
    top->setStretch(0, 1);
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(top);
    layout->addLayout(m_stack, 1);
    layout->addWidget(m_bar);
    connect(&plant, &Plant::updated, this, &FurnacePage::refresh);
    connect(&plant, &Plant::selectionChanged, m_bar, &JobBar::dismiss);
    connect(&plant, &Plant::dataFolderChanged, this, [this] {
        m_readingPowers.cancel();
        if (!m_bar->isRunning())
            m_history.emplace(m_plant.dataFolder());
    });
    showFurnace();
}

void FurnacePage::refresh()
{
    const LiveStation *station = m_plant.selectedStation();
    if (!isVisible())
        return;
    m_learn->setEnabled(station != nullptr && !m_bar->isRunning());
    m_rate->setEnabled(station != nullptr && !m_bar->isRunning());
    if (const std::shared_ptr known = station != nullptr ? station->insight->furnace : nullptr;
        std::exchange(m_shown, known) != known)
        showFurnace();
}

void FurnacePage::showFurnace()
{
    const Furnace *learned = m_shown && m_shown->furnace ? &*m_shown->furnace : nullptr;
    m_readingPowers.cancel();
    m_learn->setText(learned != nullptr ? tr("Lea&rn again…") : tr("Lea&rn now"));
    m_stack->setCurrentIndex(learned != nullptr ? 1 : 0);
    m_summary->clear();
    if (learned == nullptr) {
        m_empty->setText(
            !m_shown ? tr("Reading…")
            : !m_shown->problem.isEmpty()
                ? tr("This furnace could not be learned.") + '\n' + m_shown->problem
                : tr("This furnace is learned by itself when its first recorded firing has ended.\nRampsoak then tells "
                     "whether it can follow a recipe, proposes a tuning, and watches its elements wear."));
        return;
    }
    const QString doubt = learned->doubt();
    m_summary->setText(
        doubt.isEmpty() ? fill(tr("Learned at %1. All on this page is worked out from a model, and is not measured."),
                               minuteText(learned->learned))
                        : flagged(doubt + ' ' + tr("Nothing on this page is to be trusted.")));
    m_summary->setInk(doubt.isEmpty() ? Ink::Faint : Ink::Caution);
    showFit(*learned);
    showRates(*learned);
    showAdvice();
    loadPowers(*learned);
}

void FurnacePage::showFit(const Furnace &learned)
{
    const Degrees degrees{learned.unit};
    Figure::Line pv{"PV", Ink::Pv};
    Figure::Line model{tr("model"), Ink::Faint, Qt::DashLine};
    for (const furnace::FitPoint &point : learned.trace) {
        pv.x << point.minutes / 60;
        pv.y << degrees.out(point.pv);
        model.y << degrees.out(point.model);
    }
    model.x = pv.x;
    m_fit->draw({pv, model}, tr("Hours"), toString(learned.unit));
    m_fit->setCaption(summaryOf(learned));
}

void FurnacePage::showRates(const Furnace &learned)
{
    Figure::Line heating{tr("heating"), Ink::Pv};
    Figure::Line cooling{tr("cooling"), Ink::Faint, Qt::DashLine};
    for (const furnace::FastestRate &rate : fastestRates(learned, 40)) {
        heating.x << rate.temperature;
        heating.y << rate.heating;
        cooling.y << rate.cooling;
    }
    cooling.x = heating.x;
    m_rates->draw({heating, cooling}, toString(learned.unit), toString(learned.unit) + Tr::tr("/h"));
    m_rates->setCaption(tr("At full output from cold, and with the heat off after a long soak."));
}

void FurnacePage::showAdvice()
{
    if (!m_shown || !m_shown->furnace)
        return;
    const furnace::Advice advice = adviceOn(*m_shown->furnace, m_settings);
    std::vector<Figure::Line> lines{errorLine(tr("advised"), Ink::Pv, Qt::SolidLine, advice.after)};
    if (advice.before)
        lines.insert(lines.begin(), errorLine(tr("now"), Ink::Faint, Qt::DashLine, *advice.before));
    m_advice->draw(lines, tr("Minutes of a ramp and a soak"), fill("PV − SV, %1", toString(m_shown->furnace->unit)));
    m_advice->setCaption(advice.text);
    m_advised = advice.settings;
    m_stage->setEnabled(m_advised && m_settings && !m_advised->isTunedAs(*m_settings));
    const std::optional<ControlSettings> &former = m_shown->rating.formerTuning;
    m_goBack->setVisible(former && m_settings && !former->isTunedAs(*m_settings));
    m_goBack->setToolTip(former ? former->tuningText() : QString());
}

void FurnacePage::loadPowers(const Furnace &learned)
{
    const std::optional<Target> target = m_plant.selectedTarget();
    if (!target || !m_history)
        return;
    showPowers({});
    m_powers->setCaption(tr("Reading…"));
    m_readingPowers = {};
    m_history->run(
        m_plant.showsDemo(),
        [learned, line = target->host->line().key, config = target->config(),
         progress = m_readingPowers](Reader &reader) -> Result<std::vector<RunPower>> {
            RS_LET(station, reader.read([&] { return seriesAt(reader, line, config.station, config.unit); }));
            return station ? powersOf(reader, *station, learned, kMostRunsDrawn, progress) : std::vector<RunPower>();
        },
        [this, progress = m_readingPowers](const Result<std::vector<RunPower>> &powers) {
            if (progress.isCancelled())
                return;
            showPowers(powers.value_or(std::vector<RunPower>()));
            if (!powers)
                m_powers->setCaption(powers.error().text(), true);
        });
}

void FurnacePage::showPowers(const std::vector<RunPower> &powers)
{
    const double last = std::max(1.0, double(powers.size()) - 1);
    Figure::Line line{tr("power"), Ink::Mv, Qt::SolidLine, true};
    QStringList names;
    for (const RunPower &one : powers) {
        line.x << double(line.x.size());
        line.y << 100 * one.power;
        names << QString::number(one.run);
    }
    // The unseen line keeps a percent or two from filling the plot.
    m_powers->nameTicks(names);
    m_powers->draw({{{}, Ink::Faint, Qt::NoPen, false, {0, last}, {88, 106}},
                    {{}, Ink::Faint, Qt::DashLine, false, {0, last}, {100, 100}},
                    line},
                   tr("Run"), "%");
    m_powers->setCaption(
        powers.empty() ? tr("No run has gone far enough to tell, and stayed within the temperatures that were learned.")
                       : fill(tr("The last shows %1 % of what was learned, and the first %2 %. Worn "
                                 "elements lower it, and so do a heavier "
                                 "load and a lower mains voltage. The alarm rules can warn of it."),
                              qRound(100 * powers.back().power), qRound(100 * powers.front().power)),
        !powers.empty() && powers.back().power < 0.92);
}

Task<> FurnacePage::readStation(Target target, Progress progress)
{
    Pending<Result<Programs>> pending = std::exchange(target, {}).call(readProgramSettings, progress);
    const Result<Programs> station = co_await pending;
    if (progress.isCancelled())
        co_return;
    m_settings = station ? ControlSettings::in(station->values) : std::nullopt;
    showAdvice();
}

FurnaceFiles FurnacePage::filesOf(const Target &target) const
{
    return {m_plant.dataFolder(), target.host->line().key, target.station, target.config().unit};
}

void FurnacePage::launch(Work (FurnacePage::*action)(Target))
{
    if (const std::optional<Target> target = m_plant.selectedTarget())
        follow((this->*action)(*target), m_plant, *m_bar, target->title());
}

Work FurnacePage::learnAgain(Target target)
{
    RS_CO_TRY(co_await ensureLevel(m_plant, this, AccessLevel::Engineer));
    const Question question{
        fill(tr("Learn %1 again?"), target.title()),
        {tr("Its latest firing then counts as 100 % of the power, so wear up to now no longer raises an alarm. Do it "
            "after new elements, a new lining or another sensor.")},
        {tr("Learn it again")}};
    if (m_shown && m_shown->furnace) {
        if (co_await ask(m_bar, question) != 0)
            co_return QString();
    }
    const Job job(m_plant, *m_bar, Job::Reads, tr("Learning"));
    const auto work = [files = filesOf(target), line = target.host->line().key, config = target.config(),
                       progress = job.progress()](Reader &reader) -> Result<Furnace> {
        RS_LET(station, reader.read([&] { return seriesAt(reader, line, config.station, config.unit); }));
        if (!station)
            return fail(ErrorKind::Input, Tr::tr("Nothing has been recorded yet."));
        RS_LET(learned, learnStation(reader, *station, files, {}, progress));
        RS_TRY(files.save(learned));
        return learned;
    };
    RS_CO_LET(learned, co_await m_history.value().await(target.host->config().settings.port.kind == Port::Demo, work));
    co_return summaryOf(learned);
}

Work FurnacePage::changeRating(Target target)
{
    RS_CO_TRY(co_await ensureLevel(m_plant, this, AccessLevel::Engineer));
    const FurnaceFiles files = filesOf(target);
    const Pending<std::optional<furnace::Rating>> asking =
        askForRating(m_bar, std::exchange(target, {}).title(), files.rating().value_or(furnace::Rating()));
    const std::optional<furnace::Rating> wanted = co_await asking;
    if (wanted)
        RS_CO_TRY(files.save(*wanted));
    co_return QString();
}

Work FurnacePage::stageAdvice(Target target)
{
    RS_CO_TRY(co_await ensureLevel(m_plant, this, AccessLevel::Engineer));
    if (!m_advised)
        co_return QString();
    RS_CO_LET(rating, filesOf(target).rating());
    rating.formerTuning = m_settings;
    RS_CO_TRY(filesOf(target).save(rating));
    Q_EMIT stagingWanted(*m_advised);
    co_return QString();
}

} // namespace rampsoak::ui
