#include "parameters/parameters_page.h"

#include "access/sign_in.h"
#include "base/text_file.h"
#include "parameters/link_dialog.h"
#include "parameters/review.h"
#include "parameters/table_export.h"
#include "widgets/dialogs.h"
#include "widgets/printing.h"

#include <QFileInfo>
#include <QSplitter>

namespace rampsoak::ui {

namespace {

constexpr qint64 kPollMilliseconds = 250;

QString backupFilter()
{
    return ParametersPage::tr("Backups (*.json)");
}

} // namespace

ParametersPage::ParametersPage(Plant &plant)
    : m_plant(plant), m_columns(new Columns(plant)), m_model(new ParameterModel(*m_columns)),
      m_table(new ParameterTable(*m_model))
{
    auto *splitter = new QSplitter;
    splitter->addWidget(m_table);
    splitter->addWidget(m_help);
    splitter->setChildrenCollapsible(false);
    splitter->setStretchFactor(0, 1);
    splitter->setSizes({740, letterWidth(*this) * 38});
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(makeTools());
    layout->addWidget(splitter, 1);
    layout->addLayout(makeActions());
    layout->addWidget(m_bar);
    m_model->setParent(this); // After the view, so that they are destroyed after it.
    m_columns->setParent(this);

    connect(&plant, &Plant::updated, this, &ParametersPage::poll);
    connect(&plant, &Plant::selectionChanged, this, [this] {
        m_sincePolled.invalidate();
        m_toStage.reset();
    });
    connect(m_columns, &Columns::changed, this, &ParametersPage::stageWaiting);
    connect(m_columns, &Columns::changed, this, &ParametersPage::showState);
    connect(m_table, &ParameterTable::cellChanged, this, &ParametersPage::showState);
    connect(m_table, &ParameterTable::editDenied, this, &ParametersPage::explainDenial);
    connect(m_model, &ParameterModel::refused, m_bar, &JobBar::showError);
    connect(m_model, &ParameterModel::staged, this, [this] {
        m_bar->dismiss();
        m_table->viewport()->update(); // Other cells may depend on this one.
        showState();
    });
    showState();
}

void ParametersPage::stageTuning(const ControlSettings &settings)
{
    m_toStage = settings;
    m_columns->update();
    stageWaiting();
}

void ParametersPage::stageWaiting()
{
    const std::vector<ColumnPtr> shown = m_columns->shown();
    if (!m_toStage || shown.empty() || m_columns->selectionOf(*shown.front()) != m_plant.selection())
        return;
    std::optional<Draft> &draft = shown.front()->draft;
    if (!draft || !ControlSettings::in(draft->read()))
        return;
    const ControlSettings settings = *m_toStage;
    m_toStage.reset();
    Result<> staged;
    for (const auto &[role, value] : {std::pair(Role::Proportional, settings.proportional),
                                      {Role::Integral, settings.integral},
                                      {Role::Derivative, settings.derivative}})
        staged = staged ? draft->stage(draft->model()[role], value) : staged;
    m_search->clear();
    m_model->refresh();
    static_cast<QTreeView *>(m_table)->scrollTo(
        m_model->indexOf(draft->model()[Role::Integral].name, ParameterModel::FirstStation),
        QAbstractItemView::PositionAtCenter);
    showState();
    if (staged)
        m_bar->showResult(tr("The tuning is staged, and not written. Watch the first firing with it."));
    else
        m_bar->showError(staged.error());
}

QLayout *ParametersPage::makeTools()
{
    m_search->setObjectName("search");
    m_search->setAccessibleName(tr("Search"));
    m_search->setPlaceholderText(tr("Find a code, a name or help text"));
    m_search->setClearButtonEnabled(true);
    m_search->setFixedWidth(letterWidth(*this) * 34);
    m_onlyDifferences->setObjectName("onlyDifferences");
    auto *segments = new QCheckBox(tr("Se&gments"));
    segments->setObjectName("segments");
    auto *stations = new QPushButton(tr("&Stations"));
    m_stations->setObjectName("stationMenu");
    stations->setMenu(m_stations);
    m_export = new QPushButton(tr("E&xport"));
    auto *exports = new QMenu(this);
    exports
        ->addAction(tr("As &CSV or PDF…"), this, [this] { follow(exportTable(), m_plant, *m_bar, tr("Parameters")); })
        ->setObjectName("exportParameters");
    exports->addAction(tr("&Print…"), this, [this] { print(*m_bar, tableOnPaper(*m_model)); });
    m_export->setMenu(exports);

    const auto filter = [this] { m_model->setFilter(m_search->text().trimmed(), m_onlyDifferences->isChecked()); };
    connect(m_search, &QLineEdit::textChanged, this, filter);
    connect(m_onlyDifferences, &QCheckBox::toggled, this, filter);
    connect(segments, &QCheckBox::toggled, m_columns, &Columns::setSegments);
    connect(m_stations, &QMenu::aboutToShow, this, &ParametersPage::fillStationMenu);
    return row({m_search, stations, m_onlyDifferences, segments, nullptr,
                button(tr("&Read again"), "readParameters", [this] { m_columns->readAgain(); }), m_export});
}

QLayout *ParametersPage::makeActions()
{
    m_copy = button(tr("&Copy to the others"), "copyToOthers", [this] { copyToOthers(); });
    m_copy->setToolTip(tr("Stages this value in every other station that is shown."));
    m_drop = button(tr("&Undo this"), "dropEdit", [this] { dropEdit(); });
    m_discard = button(tr("Undo &all…"), "discardEdits", [this] { discard(); });
    m_saveBackup =
        button(tr("Save the &backup…"), "saveBackup", [this] { follow(saveBackup(), m_plant, *m_bar, tr("Backup")); });
    m_write = button(tr("Review and &write…"), "writeParameters", [this] {
        follow(reviewAndWrite(m_plant, *m_bar, *m_columns), m_plant, *m_bar, tr("Parameters"));
    });
    return row({m_copy, m_drop, m_discard, m_legend, nullptr, m_staged, m_saveBackup, m_write});
}

void ParametersPage::fillStationMenu()
{
    m_stations->clear();
    const auto pin = [this](const std::vector<ColumnPtr> &columns, bool pinned) {
        for (const ColumnPtr &column : columns)
            column->isPinned = pinned;
        m_columns->update();
    };
    m_stations->addAction(tr("Show &all"), this, [this, pin] { pin(m_columns->all(), true); })
        ->setObjectName("showAll");
    m_stations->addAction(tr("Show only the &selected one"), this, [this, pin] { pin(m_columns->all(), false); });
    m_stations->addAction(tr("&Open a backup…"), this, [this] { openBackup(true); })->setObjectName("openBackup");
    if (!m_columns->backupPath().isEmpty())
        m_stations->addAction(tr("&Close the backup"), this, [this] { openBackup(false); });
    m_stations->addSeparator();
    for (const ColumnPtr &column : m_columns->all()) {
        const QString title = column->inBackup ? fill(tr("%1 (backup)"), column->title) : column->title;
        QAction *action = m_stations->addAction(QString(title).replace('&', "&&"), this,
                                                [pin, column](bool on) { pin({column}, on); });
        action->setCheckable(true);
        action->setChecked(column->isPinned);
    }
}

void ParametersPage::poll()
{
    if (!isVisible()) { // Much may change at the panel before the user looks again.
        m_columns->readAgain();
    } else if (!m_sincePolled.isValid() || m_sincePolled.hasExpired(kPollMilliseconds)) {
        m_sincePolled.start();
        m_columns->update();
    }
    m_write->setEnabled(m_columns->editCount(false) > 0 && m_plant.mayWrite());
}

void ParametersPage::showState()
{
    const SheetCell cell = m_table->currentCell();
    m_help->showCell(cell);
    m_copy->setEnabled(m_model->stations().size() > 1 && cell.hasValue() &&
                       cell.draft().checkEditable(*cell.parameter));
    m_drop->setEnabled(cell.isStaged());
    m_discard->setEnabled(stagedCount() > 0);
    m_staged->setText(stagedCount() > 0 ? fill(tr("Staged: %1"), stagedCount()) : QString());
    m_legend->setHidden(std::ranges::none_of(m_model->stations(), [](const ColumnPtr &column) {
        return column->draft && std::ranges::count(column->draft->model().parameters(), Confidence::Inferred,
                                                   &Parameter::confidence) > 0;
    }));
    m_saveBackup->setHidden(m_columns->backupPath().isEmpty());
    m_saveBackup->setEnabled(m_columns->editCount(true) > 0);
    m_write->setEnabled(m_columns->editCount(false) > 0 && m_plant.mayWrite());
    m_export->setEnabled(m_model->rowCount() > 0);
}

void ParametersPage::explainDenial()
{
    const SheetCell cell = m_table->currentCell();
    if (cell.parameter == nullptr)
        return;
    const Parameter *parameter = cell.parameter;
    if (parameter->isLinkSetting() && !cell.column->inBackup && m_plant.mayWrite() && !m_plant.isBusy()) {
        m_plant.select(m_columns->selectionOf(*cell.column));
        openLinkDialog(m_plant, this, parameter);
    } else if (const Result<> editable = cell.draft().checkEditable(*parameter); !editable) {
        m_bar->showError(editable.error());
    }
}

void ParametersPage::copyToOthers()
{
    const SheetCell source = m_table->currentCell();
    QStringList refusals;
    for (const ColumnPtr &column : m_model->stations()) {
        const SheetCell cell = ParameterModel::cellOf(*source.row, column);
        if (column == source.column)
            continue;
        const Result<> copied =
            cell.parameter != nullptr
                ? cell.draft().copy(*cell.parameter, source.draft(), *source.parameter)
                : fail(ErrorKind::Input, column->draft ? tr("It has no such register.") : tr("It has not been read."));
        if (!copied)
            refusals << column->title.simplified() + ": " + copied.error().text();
    }
    m_bar->dismiss();
    if (!refusals.isEmpty())
        m_bar->showError({ErrorKind::Input,
                          fill(tr("Stations left out: %1."), refusals.size()) + ' ' + refusals.mid(0, 3).join(' ')});
    m_columns->update();
}

void ParametersPage::dropEdit()
{
    if (const SheetCell cell = m_table->currentCell(); cell.isStaged())
        cell.draft().unstage(*cell.parameter);
    m_columns->update();
}

Task<> ParametersPage::discard()
{
    const Question question{fill(tr("Undo all staged changes (%1)?"), stagedCount()),
                            {tr("None of them has been written or saved.")},
                            {tr("Undo all")}};
    if (co_await ask(this, question) != 0)
        co_return;
    for (const ColumnPtr &column : m_columns->all()) {
        if (column->draft)
            column->draft->discard();
    }
    m_columns->update();
}

Task<> ParametersPage::openBackup(bool thenAnother)
{
    const Question question{tr("Close the backup without saving?"),
                            {fill(tr("Its staged changes (%1) are lost."), m_columns->editCount(true))},
                            {tr("Close it")}};
    if (m_columns->editCount(true) > 0) {
        if (co_await ask(this, question) != 0)
            co_return;
    }
    m_bar->dismiss();
    if (!thenAnother) {
        m_columns->closeBackup();
        co_return;
    }
    const QString path = co_await pickFileToOpen(this, tr("Open a backup"), backupFilter());
    if (const Result<> opened = path.isEmpty() ? Result<>() : m_columns->openBackup(path); !opened)
        m_bar->showError(opened.error());
}

Work ParametersPage::saveBackup()
{
    RS_CO_TRY(co_await ensureLevel(m_plant, this, AccessLevel::Engineer));
    const QFileInfo file(m_columns->backupPath());
    const QString suggestion = file.path() + '/' + file.completeBaseName().remove("-edited") + "-edited.json";
    const QString path = co_await pickFileToSave(this, tr("Save the edited backup"), backupFilter(), suggestion);
    if (path.isEmpty())
        co_return QString();
    RS_CO_LET(used, m_columns->saveBackupAs(path));
    co_return fill(tr("Saved as %1. No controller was written to."), used);
}

Work ParametersPage::exportTable()
{
    const QString path =
        co_await pickFileToSave(this, tr("Export the table"), tr("Spreadsheet (*.csv);;PDF (*.pdf)"), "parameters.csv");
    if (path.isEmpty())
        co_return QString();
    RS_CO_TRY(path.endsWith(".pdf", Qt::CaseInsensitive) ? savePdf(path, tr("Parameters"), tableOnPaper(*m_model))
                                                         : saveFile(path, tableAsCsv(*m_model)));
    co_return fill(stagedCount() > 0 ? tr("Saved as %1, without the staged changes.") : tr("Saved as %1."), path);
}

} // namespace rampsoak::ui
