#include "trend/trends_page.h"

#include "access/sign_in.h"
#include "trend/trend_export.h"
#include "widgets/dialogs.h"

namespace rampsoak::ui {

using namespace history;

namespace {

constexpr Instant kFirstSpan = 10 * kMinute;
constexpr double kMarkReach = 6;
constexpr int kLongestNote = 2000;

} // namespace

TrendsPage::TrendsPage(Plant &plant, QAction *fullScreen)
    : m_plant(plant), m_history(plant.dataFolder()), m_exports(plant.dataFolder()), m_plot(new HistoryPlot)
{
    auto *upper = new QSplitter;
    upper->addWidget(m_pens);
    auto *drawing = new QVBoxLayout;
    drawing->setContentsMargins({});
    drawing->setSpacing(0);
    drawing->addWidget(m_legend);
    drawing->addWidget(m_plot, 1);
    upper->addWidget(panelOf(drawing));
    upper->setStretchFactor(1, 1);
    upper->setSizes({letterWidth(*this) * 36, 800});
    m_marks->setObjectName("marks");
    m_marks->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto *both = new QSplitter(Qt::Vertical);
    both->addWidget(upper);
    both->addWidget(m_values);
    both->setStretchFactor(0, 1);
    both->setSizes({400, 6 * fontMetrics().height()});
    auto *layout = new QVBoxLayout(this);
    m_values->hide();
    layout->addLayout(makeTools(fullScreen));
    layout->addWidget(both, 1);
    layout->addWidget(m_marks);
    layout->addWidget(m_bar);
    m_plot->setPeriod({Timeline().now() - kFirstSpan, Timeline().now()});

    m_timer.callOnTimeout(this, &TrendsPage::tick);
    m_timer.start(1s);
    connect(&plant, &Plant::selectionChanged, this, &TrendsPage::followSelection);
    connect(m_pens, &PenList::pensChanged, this, &TrendsPage::load);
    connect(m_plot, &HistoryPlot::pointed, this, &TrendsPage::readValues);
    connect(m_plot, &HistoryPlot::periodChanged, this, [this](bool isPan) {
        // A zoom into the past lets go of the present, as a pan does.
        const Period period = m_plot->period();
        m_live->setChecked(m_live->isChecked() && !isPan &&
                           period.to > m_plot->content().timeline.now() - (period.length() / 10));
        m_span->setCurrentIndex(m_span->findData(period.length()));
        load();
    });
}

void TrendsPage::setBare(bool isBare)
{
    m_pens->setHidden(isBare);
    m_full->setText(isBare ? tr("Leave (Esc)") : tr("F&ull screen"));
}

QWidget *TrendsPage::makeExport()
{
    auto *exports = new QPushButton(tr("E&xport"));
    exports->setMenu(new QMenu(this));
    const auto add = [this, exports](const QString &text, const char *name, TrendFile kind) {
        exports->menu()
            ->addAction(text, this,
                        [this, kind] {
                            if (!m_bar->isRunning())
                                follow(exportTrend(m_plant, *m_bar, m_exports, *m_plot, kind), m_plant, *m_bar,
                                       tr("Trend"));
                        })
            ->setObjectName(name);
    };
    add(tr("CSV with a c&olumn for each pen…"), "exportColumns", TrendFile::Columns);
    add(tr("&CSV with a row for each sample…"), "exportSamples", TrendFile::Samples);
    add(tr("The plot as &PNG…"), "exportPlot", TrendFile::Picture);
    return exports;
}

QLayout *TrendsPage::makeTools(QAction *fullScreen)
{
    m_live->setCheckable(true);
    m_live->setChecked(true);
    m_live->setToolTip(tr("Keeps the present at the right edge."));
    for (const Instant span : {2 * kMinute, kFirstSpan, 60 * kMinute, 8 * 60 * kMinute, kDay, 7 * kDay, 30 * kDay})
        m_span->addItem(span > kDay            ? fill(tr("%1 days"), span / kDay)
                        : span >= 60 * kMinute ? fill(tr("%1 h"), span / kMinute / 60)
                                               : lengthText(span),
                        span);
    m_span->setObjectName("span");
    m_span->setPlaceholderText(tr("Span"));
    m_span->setAccessibleName(tr("Span"));
    m_span->setCurrentIndex(m_span->findData(kFirstSpan));
    m_start->setObjectName("from");
    m_start->setDisplayFormat("yyyy-MM-dd HH:mm");
    m_start->setCalendarPopup(true);
    m_start->setKeyboardTracking(false);
    QPushButton *cursors = button(tr("&Cursors"), "cursors", [] {});
    cursors->setCheckable(true);
    QPushButton *fit = button(tr("Fit &Y"), "fitY", [this] { m_plot->fitY(); });
    fit->setEnabled(false);
    fit->setToolTip(tr(
        "Undoes a zoom of the temperature axis. Zoom it with the wheel over that axis, or with Ctrl and the wheel."));
    m_full =
        withIcon(button(tr("F&ull screen"), "trendFullScreen", [fullScreen] { fullScreen->trigger(); }), "maximize");
    if (fullScreen == nullptr)
        m_full->hide();
    connect(m_plot, &HistoryPlot::yZoomChanged, fit, [this, fit] { fit->setEnabled(m_plot->isYZoomed()); });
    connect(m_span, &QComboBox::activated, this, [this] { setSpan(m_span->currentData().toLongLong()); });
    connect(m_start, &QDateTimeEdit::dateTimeChanged, this, &TrendsPage::goTo);
    connect(cursors, &QPushButton::toggled, this, [this](bool on) {
        m_live->setChecked(m_live->isChecked() && !on);
        m_plot->showCursors(on);
        m_values->setVisible(on);
    });
    return row({m_live, m_span, labelFor(tr("fr&om"), m_start), m_start, cursors, fit, nullptr,
                button(tr("Add a &note…"), "addNote",
                       [this] { whenAllowed(m_plant, this, AccessLevel::Operator, [this] { addNote(); }); }),
                makeExport(), m_full});
}

void TrendsPage::followSelection()
{
    const LiveBus *bus = m_plant.selectedBus();
    if (std::exchange(m_ofDemo, m_plant.showsDemo()) != m_plant.showsDemo()) {
        m_pens->forgetChoice();
        m_span->setCurrentIndex(
            m_span->findData(m_ofDemo ? 60 * kMinute : kFirstSpan)); // Far enough for a firing of its past.
        setSpan(m_span->currentData().toLongLong());
    }
    m_pens->suggest(bus != nullptr ? bus->line : QString(), m_plant.selection().station);
}

void TrendsPage::showEvent(QShowEvent *event)
{
    QWidget::showEvent(event);
    tick();
}

void TrendsPage::tick()
{
    if (!isVisible())
        return;
    m_history.read(
        m_ofDemo, [](Reader &reader) { return reader.series(); },
        [this, ofDemo = m_ofDemo](const Result<std::vector<SeriesInfo>> &series) {
            if (series && ofDemo == m_ofDemo)
                m_pens->setSeries(*series);
        });
    const Instant now = m_plot->content().timeline.now();
    if (m_live->isChecked())
        m_plot->setPeriod({now - m_plot->period().length(), now});
    load(); // Also in the past, where a note or an alarm's end may have been added.
}

void TrendsPage::setSpan(Instant span)
{
    const Period period = m_plot->period();
    m_plot->setPeriod(m_live->isChecked() ? Period{period.to - span, period.to}
                                          : Period{period.from, period.from + span});
    load();
}

void TrendsPage::goTo(const QDateTime &start)
{
    const Instant from = m_plot->content().timeline.instantOf(start);
    m_live->setChecked(false);
    m_plot->setPeriod({from, from + m_plot->period().length()});
    load();
}

void TrendsPage::load()
{
    m_loading.isWanted = m_loading.isBusy;
    if (!isVisible() || std::exchange(m_loading.isBusy, true))
        return;
    const TrendQuery query{m_pens->pens(), m_plot->period(), m_plot->columns()};
    m_history.read(
        m_ofDemo, [query](Reader &reader) { return loadTrend(reader, query); },
        [this](const Result<TrendData> &loaded) {
            m_loading.isBusy = false;
            if (!loaded)
                m_bar->showError(loaded.error());
            m_plot->setContent(loaded.value_or(TrendData()));
            if (!m_start->hasFocus() && QApplication::activePopupWidget() == nullptr) {
                const QSignalBlocker blocker(m_start);
                m_start->setDateTime(m_plot->dateOf(m_plot->period().from));
            }
            if (m_loading.isWanted)
                load();
            else
                readValues();
        });
}

void TrendsPage::readValues()
{
    describeMarks();
    m_reading.isWanted = m_reading.isBusy;
    if (std::exchange(m_reading.isBusy, true))
        return;
    const std::vector<Pen> pens = m_pens->pens();
    const Instant pointer = m_plot->pointer().value_or(std::min(m_plot->period().to, m_plot->content().timeline.now()));
    m_history.read(
        m_ofDemo,
        [pens, pointer, cursors = m_plot->cursors()](Reader &reader) {
            return readPens(reader, pens, pointer, cursors);
        },
        [this, pens, pointer](const Result<std::vector<QStringList>> &rows) {
            m_reading.isBusy = false;
            QStringList values;
            for (const QStringList &cells : rows.value_or(std::vector<QStringList>()))
                values << cells.value(1);
            m_legend->setPens(pens, values);
            m_values->showPens(pens, rows.value_or(std::vector<QStringList>()), m_plot->dateOf(pointer));
            if (m_reading.isWanted)
                readValues();
        });
}

void TrendsPage::describeMarks()
{
    const TrendData &content = m_plot->content();
    const std::vector<SeriesInfo> stations = stationsOf(content.query.pens);
    QStringList texts;
    for (const Event &mark : content.marks) {
        if (!m_plot->pointer() ||
            std::abs(m_plot->pixelOf(mark.time) - m_plot->pixelOf(*m_plot->pointer())) > kMarkReach)
            continue;
        const auto station =
            std::ranges::find(stations, mark.series, [](const SeriesInfo &one) { return std::optional(one.id); });
        texts.prepend(fill("%1 %2%3", m_plot->dateOf(mark.time).toString("HH:mm:ss"),
                           stations.size() > 1 && station != stations.end() ? station->title() + ": " : QString(),
                           mark.fullText().simplified()));
    }
    m_marks->setInk(texts.isEmpty() ? std::optional(Ink::Faint) : std::nullopt);
    if (const HistoryPlot::Cursors cursors = m_plot->cursors(); cursors && texts.isEmpty())
        texts << fill(tr("A %1, B %2, %3 apart"), dateText(m_plot->dateOf(cursors->front())),
                      dateText(m_plot->dateOf(cursors->back())),
                      lengthText(std::abs(cursors->back() - cursors->front())));
    if (const std::optional<Instant> pointer = m_plot->pointer(); pointer && texts.isEmpty())
        texts << fill(tr("The legend has the values at %1."), dateText(m_plot->dateOf(*pointer)));
    if (texts.isEmpty())
        texts << tr("▲▬ alarm, while it lasts   ◆ write   ● note   | segment   hatched: no reading.   Point at a mark "
                    "to read it.") +
                     (content.hasMoreMarks ? ' ' + tr("Zoom in for older marks.") : QString());
    m_marks->setText(texts.join("   ·   "));
}

Task<> TrendsPage::addNote()
{
    const std::vector<SeriesInfo> stations = stationsOf(m_pens->pens());
    if (stations.empty()) {
        m_bar->showError({ErrorKind::Input, tr("Tick a pen of the station that the note is about.")});
        co_return;
    }
    const Instant time = m_plot->cursors() ? m_plot->cursors()->front()
                                           : std::min(m_plot->period().to, m_plot->content().timeline.now());
    auto *dialog = new QInputDialog(window());
    dialog->setWindowTitle(tr("Add a note"));
    dialog->setLabelText(fill(tr("For the stations shown, at %1. For another time, put cursor A there."),
                              dateText(m_plot->dateOf(time))));
    const auto outcome = [dialog](int result) {
        return result == QDialog::Accepted ? dialog->textValue().trimmed() : QString();
    };
    Pending<QString> typed = openFor<QString>(dialog, outcome);
    dialog->findChild<QLineEdit *>()->setMaxLength(kLongestNote);
    const QString text = co_await typed;
    if (text.isEmpty())
        co_return;
    m_history.write(
        m_ofDemo,
        [stations, time, text, user = m_plant.identity().actor()](Database &database, Instant /*now*/) {
            for (const SeriesInfo &station : stations)
                addEvent(database,
                         {.time = time, .series = station.id, .kind = EventKind::Note, .text = text, .user = user});
        },
        [this, text](const Result<> &stored) {
            if (!stored)
                m_bar->showError(
                    {ErrorKind::State, fill(tr("The note \"%1\" was not saved."), text), stored.error().what});
            load();
        });
}

} // namespace rampsoak::ui
