#include "profile/editor_page.h"

#include "import/recipe_file.h"
#include "live/furnace_keeper.h"
#include "profile/curve_editor.h"
#include "profile/download_flow.h"
#include "profile/import_dialog.h"
#include "profile/library_dialog.h"
#include "profile/recipe_fields.h"
#include "profile/settings_form.h"
#include "profile/step_table.h"

namespace rampsoak::ui {

namespace {

/// So that what another recipe has left in the controller does not repeat this one, or keep its heat on.
constexpr WantedSettings kOnceAndOff{.repeats = 0, .holdsEnd = false};

QToolButton *toolFor(QAction *action)
{
    auto *tool = new QToolButton;
    tool->setDefaultAction(action);
    tool->setFocusPolicy(Qt::NoFocus); // The table keeps it, and has keys for all of these.
    return tool;
}

QPushButton *menuButton(const QString &text)
{
    auto *made = new QPushButton(text);
    made->setMenu(new QMenu(made));
    return made;
}

} // namespace

EditorPage::EditorPage(Plant &plant, Document &document)
    : m_plant(plant), m_document(document), m_files(document, *m_bar, plant), m_curve(new CurveEditor(document)),
      m_table(new StepTable(document)),
      m_reader(
          plant, this, [this](const Target &target, const Progress &progress) { return readStation(target, progress); },
          [this] {
              m_station.reset();
              check();
          })
{
    auto *fields = new RecipeFields(document);
    auto *steps = new QVBoxLayout;
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(makeCommands());
    layout->addWidget(fields);
    QHBoxLayout *middle = row({m_curve});
    middle->setStretch(0, 1);
    middle->addLayout(steps);
    layout->addLayout(middle, 1);
    steps->addWidget(m_table, 1);
    steps->addLayout(makeStepCommands());
    layout->addLayout(makeFoot(fields->notes()));
    layout->addWidget(m_bar);
    setFocusProxy(m_table);

    connect(&document, &Document::changed, this, &EditorPage::check);
    connect(&document, &Document::draftFailed, m_bar, &JobBar::showError);
    connect(&plant, &Plant::updated, this, &EditorPage::showTotals);
    connect(m_against, &QComboBox::currentIndexChanged, this, &EditorPage::check);
    connect(m_asRun, &QCheckBox::toggled, this, &EditorPage::check);
    connect(&m_table->steps(), &StepModel::refused, m_bar, &JobBar::showError);
    connect(&m_table->steps(), &StepModel::dataChanged, m_bar, &JobBar::dismiss);
    connect(m_table, &StepTable::textPasted, this, [this](const QString &text) { paste(text); });
    connect(m_table->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex &index) { m_curve->markStep(index.row()); });
    connect(m_curve, &CurveEditor::stepChosen, this, [this](int index) { m_table->selectSteps(index); });
    connect(m_findings, &QTreeWidget::itemActivated, m_findings, &QTreeWidget::itemClicked);
    connect(m_findings, &QTreeWidget::itemClicked, this, [this](QTreeWidgetItem *item) {
        if (const std::optional<std::size_t> step = m_listed.at(m_findings->indexOfTopLevelItem(item)).step)
            m_table->selectSteps(static_cast<int>(*step));
    });
    auto *minute = new QTimer(this);
    minute->callOnTimeout(this, &EditorPage::showTotals);
    minute->start(10s);
    if (document.recipe().steps.empty() && !document.isModified())
        document.load({.unit = TemperatureUnit::Celsius, .settings = kOnceAndOff}, {}, false);
    check();
    if (!document.recovery().isEmpty())
        m_bar->showResult(document.recovery());
}

QLayout *EditorPage::makeCommands()
{
    const auto add = [this](QPushButton *owner, const QString &text, const char *name,
                            const std::function<void()> &run) {
        QAction *action = owner->menu()->addAction(text, this, run);
        action->setObjectName(name);
        return action;
    };
    m_save = button(tr("&Save"), "saveRecipe", [this] { m_files.save(false); });
    addAction({}, QKeySequence::Save, m_save, &QPushButton::click);
    QPushButton *more = menuButton(tr("&Export"));
    add(more, tr("Save as…"), "saveRecipeAs", [this] { m_files.save(true); });
    add(more, tr("CSV table…"), "exportCsv", [this] { m_files.exportAs(tr("Tables (*.csv)"), "csv"); });
    add(more, tr("Workbook…"), "exportXlsx", [this] { m_files.exportAs(tr("Workbooks (*.xlsx)"), "xlsx"); });
    add(more, tr("kiln-controller profile…"), "exportKiln",
        [this] { m_files.exportAs(tr("Profiles (*.json)"), "kiln.json"); });
    add(more, tr("Sheet as PDF…"), "exportPdf", [this] { m_files.exportAs(tr("PDF files (*.pdf)"), "pdf"); });
    add(more, tr("Print the sheet…"), "print", [this] { m_files.print(); });
    QPushButton *overlay = menuButton(tr("&Compare"));
    add(overlay, tr("With one from the library…"), "compareLibrary", [this] { compare(true); });
    add(overlay, tr("With a file…"), "compareFile", [this] { compare(false); });
    add(overlay, tr("With nothing"), "compareNothing", [this] {
        m_compared.reset();
        check();
    });
    m_download = button(tr("&Download…"), "download", [this] {
        follow(downloadRecipe(m_plant, *m_bar, m_document.recipe()), m_plant, *m_bar, tr("Download"));
    });
    m_fire = withIcon(button(tr("Fi&re it"), "fire", [this] { Q_EMIT firingWanted(m_document.recipe()); }), "flame");
    m_fire->setToolTip(tr("Takes it to the station's Run page. Nothing is written until you start it there."));
    m_against->setObjectName("checkAgainst");
    m_against->addItem(tr("the selected station"));
    for (const ModelPtr &model : m_plant.catalog().models())
        m_against->addItem(fill(tr("any %1"), model->name), model->id);
    return row({button(tr("New"), "newRecipe",
                       [this] { m_files.replaceWith({.unit = stationUnit(), .settings = kOnceAndOff}); }),
                button(tr("Li&brary…"), "openLibrary", [this] { m_files.open(true); }),
                button(tr("&Open…"), "openRecipe", [this] { m_files.open(false); }), m_save, more, overlay, nullptr,
                labelFor(tr("Chec&k for"), m_against), m_against, withIcon(m_download, "download"), m_fire});
}

QLayout *EditorPage::makeStepCommands()
{
    std::vector<QWidget *> tools;
    for (QAction *action : m_table->actions()) {
        if (action->objectName() != "cutSteps")
            tools.push_back(toolFor(action));
    }
    tools.push_back(nullptr);
    QAction *undo = m_document.undoStack().createUndoAction(this);
    QAction *redo = m_document.undoStack().createRedoAction(this);
    undo->setObjectName("undo");
    undo->setIconText(tr("Undo"));
    undo->setShortcut(QKeySequence::Undo);
    redo->setObjectName("redo");
    redo->setIconText(tr("Redo"));
    redo->setShortcuts({QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")});
    tools.insert(tools.end(), {toolFor(undo), toolFor(redo)});
    return row(tools);
}

QLayout *EditorPage::makeFoot(QWidget *notes)
{
    m_totals->setObjectName("totals");
    m_findings->setObjectName("findings");
    m_findings->setAccessibleName(tr("Checks"));
    m_findings->setHeaderHidden(true);
    m_findings->wrapRows();
    const int height = 3 * (fontMetrics().height() + 6) + 4;
    m_findings->setFixedHeight(height);
    notes->setFixedHeight(height);
    m_asRun->setChecked(true);
    QHBoxLayout *boxes = row({m_findings, notes});
    boxes->setStretch(0, 5);
    boxes->setStretch(1, 2);
    QHBoxLayout *settings =
        row({m_settings->wrapped(), button(tr("Waitin&g and end…"), "wantedSettings", [this] { changeSettings(); }),
             m_asRun});
    settings->setStretch(0, 1);
    auto *foot = new QVBoxLayout;
    foot->setSpacing(3);
    foot->addWidget(m_totals->scaled(1, true));
    m_predicted->setObjectName("predicted");
    m_slow = button(tr("Slow them to what it can do"), "slowDown", [this] { slowDown(); });
    QHBoxLayout *predicted = row({m_predicted->elided(), m_slow});
    predicted->setStretch(0, 1);
    foot->addLayout(predicted);
    foot->addLayout(settings);
    foot->addLayout(boxes);
    return foot;
}

TemperatureUnit EditorPage::stationUnit() const
{
    const std::optional<Target> target = m_plant.selectedTarget();
    return target ? target->config().unit : m_document.recipe().unit.value_or(TemperatureUnit::Celsius);
}

Destination EditorPage::destination() const
{
    const Status *status = m_plant.selectedStatus();
    if (m_against->currentIndex() == 0 && m_station)
        return {m_station->values, m_station->values.timeUnit(), stationUnit(), true,
                status != nullptr && status->traits.timesInTenths == Seen::No};
    // With no station at hand, the model with the least room is the safe one to check for.
    const ModelPtr smallest = std::ranges::min(m_plant.catalog().models(), {}, &Model::segmentCount);
    return {Values(m_plant.catalog().find(m_against->currentData().toString()).value_or(smallest))};
}

void EditorPage::check()
{
    const Recipe &recipe = m_document.recipe();
    const Destination to = destination();
    m_compiled = recipe.steps.empty() ? Compiled() : compile(recipe, to);
    std::ranges::stable_sort(m_compiled.findings, std::greater(), &Finding::severity);
    m_curve->setFindings(m_compiled.findings);
    m_asRun->setVisible(to.unit.has_value());
    const WantedSettings &wanted = recipe.steps.empty() ? recipe.settings : m_compiled.origin.settings;
    m_settings->setText(
        to.unit ? RunSettings::in(to.values).with(wanted).inWords(toString(stationUnit())).join(' ')
                : (wanted.inWords(recipe.unitText())
                   << fill(tr("Checked for any %1, as no station's own settings are at hand."), to.values.model().name))
                      .join(' '));
    showPreview();
    showTotals();
}

std::optional<double> EditorPage::presentPv() const
{
    const Status *status = m_plant.selectedStatus();
    return status != nullptr ? status->values.value(Role::Pv) : std::nullopt;
}

/// It leaves the table's cells alone, as it also follows PV while a cell is being edited.
void EditorPage::showPreview()
{
    const Recipe &recipe = m_document.recipe();
    const Destination to = destination();
    const RunSettings settings = RunSettings::in(to.values).with(m_compiled.origin.settings);
    m_previewPv = presentPv();
    m_preview = {};
    if (to.unit && !recipe.steps.empty() && m_compiled.status(recipe))
        m_preview = previewOf({toRecipe(m_compiled.segments, to.values.model(), to.timeUnit), m_compiled.origin},
                              settings, m_previewPv, *to.unit);

    m_listed = m_compiled.findings;
    if (!m_compiled.rounding.isEmpty())
        m_listed.push_back({Finding::Warning, {}, m_compiled.rounding});
    for (const QString &text : m_preview.warnings)
        m_listed.push_back({Finding::Warning, {}, text});
    showPrediction();
    std::ranges::stable_sort(m_listed, std::greater(), &Finding::severity);
    m_table->steps().setFindings(m_listed);
    std::vector<QStringList> rows;
    for (const Finding &finding : m_listed)
        rows.push_back({finding.severity == Finding::Note ? finding.placed(recipe) : flagged(finding.placed(recipe))});
    m_findings->setRows(rows);
    for (int index = 0; const Finding &finding : m_listed) {
        QTreeWidgetItem *item = m_findings->topLevelItem(index++);
        setRowInk(item,
                  std::array<std::optional<Ink>, 3>{std::nullopt, Ink::Caution, Ink::Trouble}.at(finding.severity));
    }
    m_findings->setPlaceholder(recipe.steps.empty() ? tr("Problems show here as you type.")
                                                    : tr("No problem found in the steps."));

    const bool drawRun = m_asRun->isChecked() && !m_preview.curve.empty();
    m_curve->setOverlays(m_compared && recipe.unit ? inUnit(*m_compared, *recipe.unit) : m_compared,
                         drawRun ? withEnding(m_preview.curve, settings) : std::vector<Point>());
    m_curve->refresh();
}

std::optional<furnace::Scenario> EditorPage::scenario() const
{
    const Recipe &recipe = m_document.recipe();
    if (!m_furnace || !m_station || m_preview.curve.empty())
        return std::nullopt;
    furnace::Scenario scenario = furnace::scenarioAt(recipe, m_station->values, stationUnit());
    const Status *status = m_plant.selectedStatus();
    // A furnace that is in a firing will not be at its present PV when this recipe starts.
    scenario.pv = status != nullptr && status->values.isRunning() == false ? m_previewPv : std::nullopt;
    scenario.bandHoldsRamps = status != nullptr && status->traits.bandHoldsRamps == Seen::Yes;
    return scenario;
}

void EditorPage::showPrediction()
{
    m_furnace = selectedFurnace(m_plant);
    const std::optional<furnace::Scenario> wanted = scenario();
    const furnace::Prediction prediction =
        wanted ? predict(m_furnace->furnace.value(), *wanted) : furnace::Prediction();
    m_curve->setPrediction(prediction);
    m_predicted->setVisible(wanted.has_value());
    m_slow->setVisible(wanted && hasTooFastRamp(prediction, wanted->recipe));
    m_waitingMinutes = prediction.isTrusted() && !prediction.stuckIn ? prediction.waitingMinutes : 0;
    if (!wanted)
        return;
    const QString summary = summaryOf(prediction, *wanted, m_furnace->rating);
    m_predicted->setText(wanted->pv || !m_previewPv ? summary
                                                    : fill(tr("%1 (after the present firing, from cold)"), summary));
    m_predicted->setInk(prediction.isTrusted() ? Ink::Pv : Ink::Caution);
    std::ranges::copy(findingsOn(prediction, *wanted), std::back_inserter(m_listed));
}

void EditorPage::slowDown()
{
    const std::optional<furnace::Scenario> wanted = scenario();
    if (!wanted)
        return;
    const Recipe slowed = slowedFor(m_furnace->furnace.value(), *wanted);
    if (slowed == m_document.recipe())
        m_bar->showError(
            {ErrorKind::State, tr("No rate is slow enough: the furnace is not expected to get there at all.")});
    else
        m_document.edit(tr("slow the ramps"), [&](Recipe &recipe) { recipe = slowed; });
}

void EditorPage::showTotals()
{
    const Recipe &recipe = m_document.recipe();
    const std::optional<double> pv = presentPv();
    const bool hasMoved = pv && m_previewPv ? std::abs(*pv - *m_previewPv) >= 1 : pv != m_previewPv;
    if (isVisible() && (hasMoved || m_furnace != selectedFurnace(m_plant)))
        showPreview();
    const double minutes = m_preview.curve.empty() ? totalMinutes(recipe) : m_preview.curve.back().minutes;
    QStringList parts{fill(tr("Total %1"), durationText(totalMinutes(recipe)))};
    if (std::abs(minutes - totalMinutes(recipe)) >= 1.5)
        parts << fill(tr("%1 as run"), durationText(minutes));
    parts << fill(tr("started now, it ends %1"),
                  endText((minutes + m_waitingMinutes) /
                          (m_plant.selectedBus() != nullptr ? m_plant.selectedBus()->speed() : 1)));
    if (!m_compiled.segments.empty())
        parts << fill(m_compiled.origin.steps.front() == 0 ? tr("%1 of %2 segments, with a lead")
                                                           : tr("%1 of %2 segments"),
                      m_compiled.segments.size(), destination().values.model().segmentCount());
    m_totals->setText(recipe.steps.empty() ? tr("No steps yet") : parts.join("  ·  "));
    m_save->setText(m_document.isModified() ? tr("&Save *") : tr("&Save"));
    m_fire->setEnabled(!recipe.steps.empty() && m_plant.selectedStation() != nullptr);
    m_download->setEnabled(!recipe.steps.empty() && m_plant.busCount() > 0 && m_plant.mayWrite(AccessLevel::Operator));
}

Task<> EditorPage::readStation(Target target, Progress progress)
{
    Pending<Result<Programs>> pending = std::exchange(target, {}).call(readProgramSettings, progress);
    const Result<Programs> station = co_await pending;
    if (progress.isCancelled())
        co_return;
    m_station = station ? std::optional(*station) : std::nullopt;
    check();
}

void EditorPage::showExample()
{
    if (const Result<Imported> example = readRecipeFile(":/recipes/stress-relief.json");
        example && m_document.recipe().steps.empty() && !m_document.isModified())
        m_document.load(translatedExample(example->recipe), {}, false);
}

Task<> EditorPage::changeSettings()
{
    const std::optional<WantedSettings> wanted = co_await editWantedSettings(this, m_document.recipe());
    if (wanted)
        m_document.edit(tr("change the waiting and the end"), [&](Recipe &recipe) { recipe.settings = *wanted; });
}

Task<> EditorPage::compare(bool fromLibrary)
{
    const std::optional<Recipe> other = co_await m_files.pickAnother(fromLibrary);
    m_compared = other ? other : m_compared;
    check();
}

Task<> EditorPage::paste(QString text)
{
    const Result<RecipeSource> source = openRecipeText(text);
    if (!source) {
        m_bar->showError(within(tr("The pasted text"), source).error());
        co_return;
    }
    const std::optional<Previewed> pasted =
        co_await previewImport(this, tr("Paste a table"), *source, !m_document.recipe().steps.empty());
    if (pasted)
        m_table->insert(pasted->recipe, pasted->replaces);
}

} // namespace rampsoak::ui
