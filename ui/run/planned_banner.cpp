#include "run/planned_banner.h"

#include "plant/planned_start.h"
#include "widgets/dialogs.h"

#include <QPainter>

namespace rampsoak::ui {

PlannedBanner::PlannedBanner(Plant &plant, JobBar &bar) : m_plant(plant), m_bar(bar)
{
    m_text->setObjectName("plannedStart");
    QPushButton *cancelling = button(tr("Cancel the start…"), "cancelStart", [this] {
        const std::optional<Target> target = m_plant.selectedTarget();
        if (const auto start = target ? m_plant.selectedStation()->watched.start : std::nullopt; start && target)
            follow(cancel(target->title(), *start), m_plant, m_bar, target->title());
    });
    QHBoxLayout *layout = row({m_text->scaled(1, true)->wrapped(), cancelling});
    layout->setStretch(0, 1);
    layout->setContentsMargins(12, 6, 6, 6);
    setLayout(layout);
    hide();
    connect(&plant, &Plant::updated, this, &PlannedBanner::refresh);
}

void PlannedBanner::refresh()
{
    const LiveStation *station = m_plant.selectedStation();
    const std::optional<history::PendingStart> start = station != nullptr ? station->watched.start : std::nullopt;
    setVisible(start.has_value());
    if (!start)
        return;
    QStringList sentences{pendingText(*start)};
    if (!start->batch.isEmpty())
        sentences << fill(Tr::tr("The batch is %1."), quoted(start->batch));
    if (!m_plant.engineProblem().isEmpty())
        sentences << noEngineText();
    m_text->setText(flagged(sentences.join(' ')));
    if (const bool isDoubtful = !start->doubt.isEmpty(); std::exchange(m_isDoubtful, isDoubtful) != isDoubtful)
        update();
}

Work PlannedBanner::cancel(QString title, history::PendingStart start)
{
    Question question{
        fill(tr("Cancel the planned start of %1?"), title),
        {pendingText(start), tr("If you cancel that, the recipe stays in the controller, and nothing heats.")},
        {tr("Do not start it")}};
    question.refusal = tr("Keep the plan");
    if (co_await ask(&m_bar, question) != 0)
        co_return QString();
    RS_CO_LET(wasPending, cancelPlan(start.file, m_plant.identity().actor()));
    if (!wasPending)
        co_return fail(ErrorKind::State, Tr::tr("Its start is no longer pending, and may have been made."));
    co_return Tr::tr("The planned start is cancelled.");
}

void PlannedBanner::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour(m_isDoubtful ? Ink::Trouble : Ink::Caution));
    painter.drawRoundedRect(rect(), 5, 5);
}

} // namespace rampsoak::ui
