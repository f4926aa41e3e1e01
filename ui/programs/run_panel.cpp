#include "programs/run_panel.h"

#include "run/set_value.h"

#include <QShortcut>

namespace rampsoak::ui {

RunPanel::RunPanel(Plant &plant, JobBar &bar, JobBar &stopBar)
    : m_plant(plant), m_bar(bar),
      m_buttons(new RunButtons(plant, bar, stopBar,
                               [this](const Target &target) { return askToStart(m_plant, m_bar, target); })),
      m_jump(
          button(tr("&Jump…"), "jump",
                 [this] {
                     m_buttons->launch(
                         [this](const Target &target) { return askToJump(m_plant, m_bar, target, m_segment->value()); },
                         m_bar);
                 })),
      m_setCountdown(button(tr("Set &countdown…"), "setCountdown", [this] {
          m_buttons->launch([this](const Target &target) { return setCountdown(target); }, m_bar);
      }))
{
    m_buttons->holdButton()->setText(tr("Hold")); // Its letter is that of Change on this page.
    (new QShortcut(QKeySequence("Alt+A"), this, m_buttons->holdButton(), &QPushButton::click))
        ->setWhatsThis(tr("Programs: Hold"));
    m_state->setObjectName("runState");
    m_segment->setObjectName("jumpSegment");
    m_segment->setMinimum(1);
    m_segment->setPrefix(tr("segment") + ' ');
    m_segment->setAccessibleName(tr("Segment to jump to"));
    m_countdown->setObjectName("countdown");
    m_countdown->setAccessibleName(tr("New countdown"));
    m_countdown->setFixedWidth(fontMetrics().horizontalAdvance("8888888"));
    m_countdown->setAlignment(Qt::AlignRight);
    connect(m_countdown, &QLineEdit::returnPressed, m_setCountdown, &QPushButton::click);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(row({m_buttons, nullptr, m_segment, m_jump, m_countdown, m_setCountdown}));
    layout->addWidget(m_state->scaled(1.15, true)->elided());
    connect(&plant, &Plant::updated, this, &RunPanel::refresh);
}

void RunPanel::refresh()
{
    const Status *status = m_plant.selectedStatus();
    const bool free = m_buttons->isFree();
    const bool running = status != nullptr && status->values.isRunning() == true;
    const QString state = status != nullptr ? status->programText(m_plant.selectedUnit()) : tr("no reading");
    const bool isHolding = status != nullptr && status->isHolding();
    const QString sentence = state.left(1).toUpper() + state.mid(1);
    m_state->setText(isHolding ? flagged(sentence) : sentence);
    m_state->setInk(isHolding           ? std::optional(Ink::Caution)
                    : status != nullptr ? std::nullopt
                                        : std::optional(Ink::Faint));
    if (status != nullptr) {
        const Parameter *countdown = status->values.model().find(Role::Countdown);
        m_segment->setMaximum(status->values.model().segmentCount());
        m_countdown->setVisible(countdown != nullptr);
        m_setCountdown->setVisible(countdown != nullptr);
        m_countdown->setPlaceholderText(countdown != nullptr ? status->values.unit(*countdown, {}) : QString());
    }
    m_jump->setEnabled(free && running);
    m_setCountdown->setEnabled(free && running && !m_countdown->text().isEmpty());
}

Work RunPanel::setCountdown(const Target &target)
{
    const Parameter &countdown = (*m_plant.selectedStation()->state.model)[Role::Countdown];
    return setValue(m_plant, m_bar, target, countdown.name, m_countdown->text());
}

} // namespace rampsoak::ui
