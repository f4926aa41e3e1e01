#include "profile/programs_page.h"

#include "common/dialogs.h"
#include "profile/run_panel.h"
#include "recipe/recipe_csv.h"

#include <QDir>
#include <QMenu>

namespace rampsoak::ui {

namespace {

Question downloadQuestion(const Target &target, const DownloadPlan &plan, const QString &recipe)
{
    Question question{
        fill(ProgramsPage::tr("Download to %1?"), target.title()),
        {fill(ProgramsPage::tr("%1 goes into %2 and becomes the selected group. It is not started."), recipe,
              plan.group.text())},
        {plan.stopsProgram ? ProgramsPage::tr("Stop the program and download") : ProgramsPage::tr("Download")}};
    if (plan.replaced)
        question.paragraphs << fill(ProgramsPage::tr("It replaces the group in %1."), plan.replaced->text());
    for (const Group &group : plan.damaged)
        question.paragraphs << flagged(fill(ProgramsPage::tr("It damages the group in %1."), group.text()));
    if (plan.stopsProgram)
        question.paragraphs << flagged(ProgramsPage::tr("The running program is stopped first."));
    if (!plan.notes.isEmpty())
        question.headings << ProgramsPage::tr("Notes");
    for (const QString &note : plan.notes)
        question.rows.push_back({note});
    return question;
}

} // namespace

ProgramsPage::ProgramsPage(Plant &plant)
    : m_plant(plant), m_groups(new Table({tr("Group"), tr("Lasts"), tr("Up to"), ""})),
      m_reader(
          plant, this, [this](const Target &target, const Progress &progress) { return readMemory(target, progress); },
          [this] {
              m_programs.reset();
              showMemory();
              showRecipe();
          })
{
    auto *stopBar = new JobBar;
    auto *right = new QVBoxLayout;
    QHBoxLayout *columns = row({makeRecipeBox()});
    right->addWidget(new RunPanel(plant, *m_bar, *stopBar));
    right->addWidget(makeMemoryBox(), 1);
    columns->addLayout(right, 4);
    columns->setStretch(0, 5);
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(columns, 1);
    layout->addWidget(m_bar);
    layout->addWidget(stopBar);

    connect(&plant, &Plant::updated, this, &ProgramsPage::refresh);
    connect(&plant, &Plant::selectionChanged, m_bar, &JobBar::dismiss);
    connect(&plant, &Plant::selectionChanged, stopBar, &JobBar::dismiss);
}

QWidget *ProgramsPage::makeRecipeBox()
{
    auto *examples = new QPushButton(tr("&Examples"));
    examples->setMenu(new QMenu(examples));
    for (const QFileInfo &file : QDir(":/recipes").entryInfoList())
        examples->menu()->addAction(file.fileName(), this, [this, file] { load(file.filePath()); });
    m_save = button(tr("Save as…"), "saveRecipe", [this] { save(); });
    m_download = button(tr("&Download…"), "download", [this] {
        if (const std::optional<Target> target = m_plant.selectedTarget())
            follow(downloadTo(*target), m_plant, *m_bar, target->title());
    });
    m_firstSegment->setSpecialValueText(tr("the selected group"));
    m_firstSegment->setPrefix(tr("segment") + ' ');
    auto *place = new Label(tr("Put it &in"));
    place->setBuddy(m_firstSegment);
    m_name->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    QHBoxLayout *top = row({button(tr("&Open…"), "openRecipe", [this] { open(); }), examples, m_save, m_name});
    top->setStretch(3, 1);

    auto *box = new QGroupBox(tr("Recipe"));
    auto *layout = new QVBoxLayout(box);
    layout->addLayout(top);
    layout->addWidget(m_view, 1);
    layout->addLayout(row({place, m_firstSegment, nullptr, m_download}));
    return box;
}

QWidget *ProgramsPage::makeMemoryBox()
{
    m_groups->setObjectName("groups");
    m_groups->alignRight({1, 2});
    m_upload = button(tr("Open as recipe"), "upload", [this] { upload(); });
    connect(m_groups, &QTreeWidget::itemActivated, this, &ProgramsPage::upload);
    auto *box = new QGroupBox(tr("In the controller"));
    auto *layout = new QVBoxLayout(box);
    layout->addWidget(m_groups, 1);
    layout->addLayout(
        row({m_upload, nullptr, button(tr("Read again"), "readGroups", [this] { m_reader.readAgain(); })}));
    return box;
}

void ProgramsPage::refresh()
{
    const Status *status = m_plant.selectedStatus();
    m_download->setEnabled(status != nullptr && !m_recipe.steps.empty() && m_plant.mayWrite());
    m_save->setEnabled(!m_recipe.steps.empty());
    m_upload->setEnabled(m_groups->currentItem() != nullptr);
    if (status != nullptr)
        m_firstSegment->setMaximum(status->values.model().segmentCount());
}

void ProgramsPage::setRecipe(const Recipe &recipe, const QString &name)
{
    m_recipe = recipe;
    m_name->setText(name);
    showRecipe();
    m_bar->dismiss();
    if (!recipe.notes.isEmpty())
        m_bar->showResult(recipe.notes.mid(0, 3).join(' '));
}

void ProgramsPage::showRecipe()
{
    const std::optional<Target> target = m_plant.selectedTarget();
    const TemperatureUnit unit = target ? target->config().unit : TemperatureUnit::Celsius;
    const double room = unit == TemperatureUnit::Celsius ? 20 : 68;
    m_view->setRecipe(m_recipe, room, toString(unit));
}

void ProgramsPage::load(const QString &path)
{
    if (const Result<Recipe> recipe = readRecipeFile(path))
        setRecipe(*recipe, QFileInfo(path).fileName());
    else
        m_bar->showError(recipe.error());
}

Task<> ProgramsPage::open()
{
    const QString path = co_await pickFileToOpen(this, tr("Open a recipe"), tr("Recipes (*.csv *.CSV *.tsv *.txt)"));
    if (!path.isEmpty())
        load(path);
}

Task<> ProgramsPage::save()
{
    const QString path = co_await pickFileToSave(this, tr("Save the recipe"), tr("Recipes (*.csv)"), "recipe.csv");
    if (path.isEmpty())
        co_return;
    if (const Result<> saved = saveRecipeFile(path, m_recipe))
        m_bar->showResult(fill(tr("Saved %1."), path));
    else
        m_bar->showError(saved.error());
}

Task<> ProgramsPage::readMemory(Target target, Progress progress)
{
    m_groups->setPlaceholder(tr("Reading…"));
    // The bus may be removed meanwhile, and this must not keep its port open.
    Pending<Result<Programs>> pending = std::exchange(target, {}).call(readPrograms, progress);
    const Result<Programs> programs = co_await pending;
    if (progress.isCancelled())
        co_return;
    m_programs = programs ? std::optional(*programs) : std::nullopt;
    showMemory();
    m_groups->setPlaceholder(programs ? tr("It holds no program. Download a recipe.") : programs.error().text());
}

void ProgramsPage::showMemory()
{
    std::vector<QStringList> rows;
    const std::optional<Target> target = m_plant.selectedTarget();
    if (m_programs && target) {
        for (const Group &group : m_programs->groups) {
            const Recipe recipe = toRecipe(group.segments, m_programs->values.model(), m_programs->timeUnit());
            rows.push_back({group.text(), durationText(totalMinutes(recipe)),
                            fill("%1 %2", std::ranges::max(recipe.steps, {}, &Step::target).target,
                                 toString(target->config().unit)),
                            group.contains(m_programs->selected.first) ? tr("selected") : QString()});
        }
    }
    m_groups->setPlaceholder(tr("Waiting for the station."));
    m_groups->setRows(rows);
    m_groups->fitColumns();
}

void ProgramsPage::upload()
{
    const int index = m_groups->indexOfTopLevelItem(m_groups->currentItem());
    if (!m_programs || index < 0)
        return;
    const Group &group = m_programs->groups.at(index);
    setRecipe(toRecipe(group.segments, m_programs->values.model(), m_programs->timeUnit()),
              fill(tr("Station %1, %2"), m_plant.selection().station, group.text()));
}

Work ProgramsPage::downloadTo(Target target)
{
    const Job job(m_plant, *m_bar, Job::Writes, tr("Checking the recipe"));
    const Recipe recipe = m_recipe;
    const QString name = quoted(m_name->text());
    // The plan may stop and damage: the question then says so, and nothing is written before the answer.
    DownloadOptions options{.stop = true, .allowDamage = true};
    if (m_firstSegment->value() > 0)
        options.firstSegment = m_firstSegment->value();
    Result<DownloadPlan> checked = co_await target.call(planDownload, recipe, options, job.progress());
    if (!checked && checked.error().kind == ErrorKind::TimeUnit) {
        const Question which{fill(tr("Which unit does %1 count in?"), target.title()),
                             {checked.error().what},
                             {tr("Seconds"), tr("Minutes")}};
        const int answer = co_await ask(this, which);
        if (answer < 0)
            co_return QString();
        options.timeUnit = answer == 0 ? TimeUnit::Seconds : TimeUnit::Minutes;
        checked = co_await target.call(planDownload, recipe, options, job.progress());
    }
    RS_CO_LET(plan, checked);
    const Question question = downloadQuestion(target, plan, name);
    if (co_await ask(this, question) != 0)
        co_return QString();
    RS_CO_TRY(co_await target.call(download, plan, job.progress()));
    co_return fill(tr("%1 is in %2, verified and selected."), name, plan.group.text());
}

} // namespace rampsoak::ui
