#include "station/station_page.h"

#include "common/set_value.h"

#include <QFormLayout>

namespace rampsoak::ui {

namespace {

constexpr qint64 kRedrawMilliseconds = 400;

QFrame *card()
{
    auto *frame = new QFrame;
    frame->setFrameShape(QFrame::StyledPanel);
    frame->setBackgroundRole(QPalette::Base);
    frame->setAutoFillBackground(true);
    return frame;
}

} // namespace

StationPage::StationPage(Plant &plant) : m_plant(plant), m_setSv(button(tr("Set SV…"), "setSv", [this] { setSv(); }))
{
    QHBoxLayout *cards =
        row({makeCard(m_readouts[0], tr("PV, measured  ───")), makeCard(m_readouts[1], tr("SV, setpoint  ╌╌╌")),
             makeCard(m_readouts[2], tr("MV, output  ───")), makeFacts()});
    cards->setStretch(3, 1);

    m_sv->setObjectName("newSv");
    m_sv->setFixedWidth(90);
    m_sv->setAlignment(Qt::AlignRight);
    connect(m_sv, &QLineEdit::returnPressed, m_setSv, &QPushButton::click);
    const std::vector<std::pair<QString, int>> spans{{tr("2 minutes"), 120},
                                                     {tr("10 minutes"), 600},
                                                     {tr("1 hour"), 3600},
                                                     {tr("4 hours"), 4 * 3600},
                                                     {tr("12 hours"), 12 * 3600}};
    for (const auto &[text, seconds] : spans)
        m_span->addItem(text, seconds);

    auto *layout = new QVBoxLayout(this);
    layout->addLayout(cards);
    layout->addLayout(row({labelFor(tr("New S&V"), m_sv), m_sv, m_setSv, m_svHint, nullptr,
                           labelFor(tr("&Trend of the last"), m_span), m_span}));
    layout->addWidget(m_trend, 1);
    layout->addWidget(m_bar);

    connect(m_span, &QComboBox::currentIndexChanged, this, &StationPage::drawTrend);
    connect(&plant, &Plant::updated, this, &StationPage::refresh);
    connect(&plant, &Plant::selectionChanged, this, [this] {
        m_sv->clear();
        m_bar->dismiss();
        m_sinceDrawn.invalidate();
    });
}

QWidget *StationPage::makeCard(const Readout &readout, const QString &caption)
{
    QFrame *frame = card();
    auto *layout = new QVBoxLayout(frame);
    layout->setSpacing(0);
    layout->addWidget(new Label(caption, readout.ink));
    layout->addWidget(readout.value->scaled(2.3), 1);
    readout.value->setObjectName(caption.left(2));
    readout.value->setAccessibleDescription(caption);
    readout.value->setMinimumWidth(
        readout.value->fontMetrics().horizontalAdvance(readout.role == Role::Mv ? "100.0 %" : "1888.8 °C"));
    return frame;
}

QWidget *StationPage::makeFacts()
{
    QFrame *frame = card();
    auto *layout = new QFormLayout(frame);
    layout->setVerticalSpacing(3);
    layout->addRow(new Label(tr("Program"), Ink::Faint), m_program->wrapped());
    layout->addRow(new Label(tr("Mode"), Ink::Faint), m_mode);
    layout->addRow(new Label(tr("Alarms"), Ink::Faint), m_alarms->wrapped());
    return frame;
}

void StationPage::refresh()
{
    const LiveStation *station = m_plant.selectedStation();
    if (!isVisible() || station == nullptr)
        return;
    const Status *status = m_plant.selectedStatus();
    const TemperatureUnit unit = m_plant.selectedBus()->config.station(m_plant.selection().station).unit;
    for (const Readout &readout : m_readouts) {
        const bool known = status != nullptr && status->values.value(readout.role);
        readout.value->setText(known ? status->values.text(status->values.model()[readout.role], unit) : "—");
        readout.value->setInk(known ? readout.ink : Ink::Faint);
    }
    const bool manual = status != nullptr && status->values.raw(Role::Mode) == 0;
    const bool alarmed = status != nullptr && !status->alarms().value_or(std::vector<int>()).empty();
    const auto show = [&](Label *label, QString (Status::*text)() const, std::optional<Ink> abnormal) {
        const QString plain = status != nullptr ? (status->*text)() : "—";
        label->setText(abnormal ? flagged(plain) : plain);
        label->setInk(abnormal);
    };
    show(m_program, &Status::programText, {});
    show(m_mode, &Status::modeText, manual ? std::optional(Ink::Caution) : std::nullopt);
    show(m_alarms, &Status::alarmText, alarmed ? std::optional(Ink::Trouble) : std::nullopt);

    const bool running = status != nullptr && status->values.isRunning() == true;
    m_sv->setEnabled(!running && !m_plant.isMonitorOnly());
    m_setSv->setEnabled(station->state.presence == Presence::Live && !running && m_plant.mayWrite());
    if (status == nullptr) {
        m_svHint->clear();
    } else if (running) {
        m_svHint->setText(tr("The running program sets SV."));
    } else {
        const Range range = status->values.range(status->values.model()[Role::Sv]);
        m_svHint->setText(fill(status->program == ProgramState::Stopped
                                   ? tr("%1 to %2 %3. No heat until a program starts.")
                                   : tr("%1 to %2 %3"),
                               range.min, range.max, toString(unit)));
    }
    if (!m_sinceDrawn.isValid() || m_sinceDrawn.hasExpired(kRedrawMilliseconds))
        drawTrend();
}

void StationPage::drawTrend()
{
    m_sinceDrawn.start();
    if (const LiveStation *station = m_plant.selectedStation()) {
        m_trend->draw(station->trend, double(QDateTime::currentMSecsSinceEpoch()) / 1000, m_span->currentData().toInt(),
                      toString(m_plant.selectedBus()->config.station(m_plant.selection().station).unit));
    }
}

void StationPage::setSv()
{
    const std::optional<Target> target = m_plant.selectedTarget();
    const ModelPtr model = target ? m_plant.selectedStation()->state.model : nullptr;
    if (m_sv->text().trimmed().isEmpty())
        m_bar->showError({ErrorKind::Input, tr("Type the new SV first.")});
    else if (target && model)
        follow(setValue(m_plant, *m_bar, *target, (*model)[Role::Sv].name, m_sv->text()), m_plant, *m_bar,
               target->title());
}

} // namespace rampsoak::ui
