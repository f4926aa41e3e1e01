#include "diagnostics/diagnostics_page.h"

#include "base/text_file.h"
#include "diagnostics/response_chart.h"
#include "widgets/dialogs.h"

namespace rampsoak::ui {

namespace {

constexpr int kShownFrames = 400;
constexpr qint64 kRefreshMilliseconds = 500;
constexpr qsizetype kShownHints = 3;

} // namespace

DiagnosticsPage::DiagnosticsPage(Plant &plant, const std::vector<QAction *> &commands)
    : m_plant(plant), m_counts(new Table({tr("Station"), tr("Requests"), tr("Timeouts"), tr("Garbled"), tr("Late"),
                                          tr("Refused"), tr("Mean"), tr("Slowest"), ""},
                                         tr("Nothing has been sent yet."))),
      m_chart(new ResponseChart),
      m_frames(new Table({tr("Time"), tr("Kind"), tr("Station"), tr("Meaning"), tr("Bytes")}, tr("No frames to show.")))
{
    m_counts->setObjectName("counts");
    m_counts->alignRight({1, 2, 3, 4, 5, 6, 7});
    m_frames->setObjectName("frames");
    m_hints->setObjectName("hints");
    const int letter = fontMetrics().horizontalAdvance('0');
    const std::array widths{13, 9, 8, 44};
    for (int column = 0; column < std::ssize(widths); ++column)
        m_frames->setColumnWidth(column, letter * widths.at(column));

    QHBoxLayout *top = row({m_counts, m_chart});
    top->setStretch(0, 8);
    top->setStretch(1, 5);
    auto *layout = new QVBoxLayout(this);
    std::vector<QWidget *> buttons;
    std::ranges::transform(commands, std::back_inserter(buttons), buttonFor);
    buttons.push_back(nullptr);
    layout->addLayout(row(buttons));
    layout->addLayout(top, 2);
    layout->addWidget(m_hints->wrapped());
    layout->addLayout(row({(new Label(tr("Frames")))->scaled(1, true), nullptr, m_troubleOnly, m_hold,
                           button(tr("&Save log…"), "saveLog", [this] { saveLog(); })}));
    layout->addWidget(m_frames, 3);
    layout->addWidget(m_bar);

    connect(&plant, &Plant::updated, this, &DiagnosticsPage::refresh);
    connect(&plant, &Plant::selectionChanged, this, &DiagnosticsPage::restartFrames);
    connect(m_troubleOnly, &QCheckBox::toggled, this, &DiagnosticsPage::restartFrames);
}

void DiagnosticsPage::restartFrames()
{
    m_frames->clear();
    m_shownUpTo = 0;
    m_hold->setChecked(false);
    m_sinceShown.invalidate();
}

void DiagnosticsPage::refresh()
{
    const LiveBus *bus = m_plant.selectedBus();
    if (!isVisible() || bus == nullptr || (m_sinceShown.isValid() && !m_sinceShown.hasExpired(kRefreshMilliseconds)))
        return;
    m_sinceShown.start();
    showCounts(*bus);
    if (!m_hold->isChecked())
        showFrames(*bus);
}

void DiagnosticsPage::showCounts(const LiveBus &bus)
{
    std::vector<QStringList> rows;
    for (const auto &[station, counts] : bus.counts.stations) {
        QStringList &cells = rows.emplace_back();
        for (const int number :
             {station, counts.requests, counts.timeouts, counts.garbled, counts.late, counts.exceptions})
            cells << QString::number(number);
        for (const Duration time : {counts.meanResponse(), counts.slowest})
            cells << (counts.answers + counts.late > 0
                          ? fill(tr("%1 ms"), QString::number(toMilliseconds(time), 'f', 1))
                          : "—");
    }
    m_counts->setRows(rows);
    m_counts->fitColumns();
    m_chart->setCounts(bus.counts);

    QStringList hints = hintsFor(bus.counts, bus.config.settings.timeout);
    if (bus.link == Connection::State::Down && !bus.problem.isEmpty()) // The counts are from before that.
        hints = QStringList(bus.problem);
    if (hints.size() > kShownHints)
        hints = hints.mid(0, kShownHints)
                << fill(tr("… and %1 more, which are in the saved log."), hints.size() - kShownHints);
    m_hints->setText(hints.isEmpty() ? tr("Nothing points to a fault of the line.")
                                     : flagged(hints.join('\n' + flagged({}))));
    m_hints->setInk(hints.isEmpty() ? Ink::Faint : Ink::Caution);
}

void DiagnosticsPage::showFrames(const LiveBus &bus)
{
    std::deque<const LogEntry *> fresh;
    const qint64 unseen = std::min<qint64>(bus.logged - std::exchange(m_shownUpTo, bus.logged), std::ssize(bus.log));
    for (auto entry = bus.log.rbegin(); entry - bus.log.rbegin() < unseen && fresh.size() < kShownFrames; ++entry) {
        if (entry->isTrouble() || !m_troubleOnly->isChecked())
            fresh.push_front(&*entry);
    }
    for (const LogEntry *entry : fresh) {
        QTreeWidgetItem *item =
            m_frames->addRow({toDateTime(entry->time).toLocalTime().toString("HH:mm:ss.zzz"), entry->kindText(),
                              entry->station() > 0 ? QString::number(entry->station()) : QString(), entry->meaning(),
                              entry->bytes.toHex(' ').toUpper()});
        if (entry->isTrouble())
            setRowInk(item, Ink::Trouble);
    }
    while (m_frames->topLevelItemCount() > kShownFrames)
        delete m_frames->takeTopLevelItem(0);
    if (!fresh.empty())
        m_frames->scrollToBottom();
}

Task<> DiagnosticsPage::saveLog()
{
    const LiveBus *bus = m_plant.selectedBus();
    if (bus == nullptr)
        co_return;
    QByteArray text = formatLog(bus->log); // As it is now: the trouble may scroll out while a name is chosen.
    for (const QString &hint : hintsFor(bus->counts, bus->config.settings.timeout))
        text += "\thint\t\t\t" + hint.toUtf8() + '\n';
    const QString path =
        co_await pickFileToSave(this, tr("Save the frame log"), tr("Tab-separated text (*.tsv)"), "frames.tsv");
    if (path.isEmpty())
        co_return;
    if (const Result<> saved = saveFile(path, text))
        m_bar->showResult(fill(tr("Saved %1."), path));
    else
        m_bar->showError(saved.error());
}

} // namespace rampsoak::ui
