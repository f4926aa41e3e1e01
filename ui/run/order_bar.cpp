#include "run/order_bar.h"

#include "import/library.h"
#include "import/recipe_file.h"
#include "plant/background.h"
#include "profile/library_dialog.h"
#include "profile/recipe_files.h"
#include "run/fire_flow.h"
#include "run/run_actions.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QDir>
#include <QPointer>

namespace rampsoak::ui {

namespace {

// What the choices hold that are no path.
const QString kInController = "*controller";
const QString kOffered = "*offered";
const QString kOtherFile = "*file";
constexpr qsizetype kLongestChoice = 70;

/// The turning wheel of somebody who is scrolling must not change what will be fired.
void keepSteady(QComboBox &box)
{
    class Deaf final : public QObject
    {
        using QObject::QObject;
        bool eventFilter(QObject * /*watched*/, QEvent *event) override { return event->type() == QEvent::Wheel; }
    };
    box.installEventFilter(new Deaf(&box));
}

QString choiceText(const Recipe &recipe)
{
    const QString name = recipe.name.isEmpty() ? Tr::tr("Untitled") : recipe.name.simplified().left(kLongestChoice);
    return fill(Tr::tr("%1 (%2 %3, %4)"), name, recipe.peak(), recipe.unitText(), durationText(totalMinutes(recipe)));
}

std::vector<std::pair<QString, QString>> libraryIn(const QStringList &paths)
{
    std::vector<std::pair<QString, QString>> entries;
    for (const QString &path : paths) {
        const Result<Imported> read = path.endsWith(".json") ? readRecipeFile(path) : Result<Imported>(Imported());
        if (read && path.startsWith(':'))
            entries.emplace_back(fill(Tr::tr("Example: %1"), choiceText(translatedExample(read->recipe))), path);
        else // Another's table is read when it is chosen, as that may take a question.
            entries.emplace_back(read && read->isOurs ? choiceText(read->recipe) : QFileInfo(path).fileName(), path);
    }
    return entries;
}

} // namespace

OrderBar::OrderBar(Plant &plant, JobBar &bar)
    : m_plant(plant), m_bar(bar),
      m_reader(
          plant, this, [this](const Target &target, const Progress &progress) { return readStation(target, progress); },
          [this] { turnToSelected(); })
{
    m_choice->setObjectName("recipe");
    m_choice->setPlaceholderText(tr("Choose a recipe"));
    m_choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_choice->setMaxVisibleItems(18);
    m_choice->setItemDelegate(new RoomyRows(this, 10));
    keepSteady(*m_choice);
    m_batch->setObjectName("nextBatch");
    m_operator->setObjectName("nextOperator");
    for (QLineEdit *field : {m_batch, m_operator}) {
        field->setMaxLength(history::RunLabels::kLongestText);
        field->setFixedWidth(letterWidth(*this) * 16);
    }
    QHBoxLayout *layout = row({labelFor(tr("R&ecipe"), m_choice), m_choice, labelFor(tr("&Batch"), m_batch), m_batch,
                               labelFor(tr("&Operator"), m_operator), m_operator});
    layout->setStretch(1, 1);
    layout->setContentsMargins({});
    setLayout(layout);
    connect(m_choice, &QComboBox::activated, this, [this](int index) { choose(index); });
    connect(&plant, &Plant::standingChanged, this, [this] { // Whoever is signed in is the operator.
        m_operator->setText(m_plant.identity().name);
        m_operator->setReadOnly(m_plant.standing().hasUsers);
    });
    m_operator->setReadOnly(plant.standing().hasUsers);
    connect(&plant, &Plant::updated, this, &OrderBar::dropFired);
    if (const LiveBus *bus = plant.selectedBus())
        m_place = {bus->line, plant.selection().station};
}

/// A look at another station must not put what the controller holds in place of the user's choice.
void OrderBar::turnToSelected()
{
    m_parked[m_place] = {m_wish, m_batch->text()};
    const LiveBus *bus = m_plant.selectedBus();
    m_place = {bus != nullptr ? bus->line : QString(), m_plant.selection().station};
    const Parked order = m_parked[m_place];
    m_parked.erase(m_place);
    m_wish = order.wish;
    m_batch->setText(order.batch);
    m_station.reset();
    showChoices();
}

/// Once a station is firing, its batch must not be offered for the next load.
void OrderBar::dropFired()
{
    for (int index = 0; index < m_plant.busCount() && !m_parked.empty(); ++index) {
        const LiveBus &bus = m_plant.bus(index);
        for (const auto &[number, station] : bus.stations) {
            if (station.state.status && station.state.status->values.isRunning() == true)
                m_parked.erase({bus.line, number});
        }
    }
}

/// The operator stays, as one person loads several furnaces.
void OrderBar::clear()
{
    m_wish = {};
    m_batch->clear();
    showChoices();
}

void OrderBar::showEvent(QShowEvent *event)
{
    QWidget::showEvent(event);
    listLibrary();
}

Task<> OrderBar::listLibrary()
{
    const QPointer self(this);
    const QString own = libraryFolder(m_plant.homeFolder());
    const QString ofEngine = libraryFolderOf(m_plant.dataFolder());
    const auto listing = inBackground([own, ofEngine] {
        return libraryIn((QDir(own) == QDir(ofEngine) ? QStringList() : recipeFilesIn(ofEngine)) + libraryPaths(own));
    });
    const std::vector<std::pair<QString, QString>> library = co_await listing;
    if (self && std::exchange(m_library, library) != library)
        showChoices();
}

Task<> OrderBar::readStation(Target target, Progress progress)
{
    Pending<Result<Programs>> pending = std::exchange(target, {}).call(readSelectedProgram, progress);
    const Result<Programs> station = co_await pending;
    if (progress.isCancelled())
        co_return;
    m_station = station ? std::optional(*station) : std::nullopt;
    showChoices();
}

void OrderBar::showChoices()
{
    std::vector<std::pair<QString, QString>> choices;
    if (m_station && !m_station->selected.segments.empty()) {
        Recipe held = m_station->courseOf(m_station->selected).recipe();
        held.name = held.name.isEmpty() ? m_station->selected.text() : held.name;
        held.unit = m_plant.selectedUnit();
        choices.emplace_back(fill(tr("In the controller: %1"), choiceText(held)), kInController);
    }
    if (m_wish.recipe && std::ranges::count(m_library, m_wish.path, &std::pair<QString, QString>::second) == 0)
        choices.emplace_back(choiceText(*m_wish.recipe), m_wish.path);
    choices.insert(choices.end(), m_library.begin(), m_library.end());
    choices.emplace_back(tr("Another file…"), kOtherFile);

    const bool hadNone = m_choice->currentIndex() < 0;
    m_choice->hidePopup(); // Its rows are about to move under the pointer.
    m_choice->clear();
    for (const auto &[text, key] : choices)
        m_choice->addItem(text, key);
    m_choice->view()->setMinimumWidth(m_choice->view()->sizeHintForColumn(0) + 24);
    m_choice->setCurrentIndex(m_choice->findData(m_wish.recipe ? m_wish.path : kInController));
    if (hadNone && m_choice->currentIndex() >= 0 && m_bar.text().contains(tr("Choose a recipe first.")))
        m_bar.dismiss();
    Q_EMIT changed();
}

Task<> OrderBar::choose(int index)
{
    QString path = m_choice->itemData(index).toString();
    m_bar.dismiss();
    if (path == kOtherFile)
        path = co_await pickRecipeFile(m_bar, tr("The recipe to fire"));
    if (path == kInController) {
        m_wish.recipe.reset();
    } else if (path != kOffered) {
        const std::optional<PickedRecipe> picked = co_await readRecipeAsking(m_bar, path);
        if (!picked) {
            showChoices();
            co_return;
        }
        m_wish.recipe = picked->recipe;
        m_wish.path = path;
        m_wish.isReadAgain = !picked->path.isEmpty();
    }
    m_wish.isChosen = true;
    showChoices();
    m_batch->setFocus();
}

void OrderBar::offer(const Recipe &recipe)
{
    m_wish = {.recipe = recipe, .path = kOffered, .isChosen = true};
    showChoices();
    m_batch->setFocus();
}

Preview OrderBar::preview() const
{
    const Status *status = m_plant.selectedStatus();
    if (!m_station || status == nullptr)
        return {};
    const Values &values = m_station->values;
    const TemperatureUnit unit = m_plant.selectedUnit();
    const std::optional<double> pv = status->values.value(Role::Pv);
    if (!m_wish.recipe)
        return previewOf(m_station->courseOf(m_station->selected), RunSettings::in(values), pv, unit);
    const Compiled compiled =
        compile(*m_wish.recipe, {values, values.timeUnit(), unit, true, status->traits.timesInTenths == Seen::No});
    if (const Result<> fits = compiled.status(*m_wish.recipe); !fits)
        return {.warnings = {fits.error().text()}};
    return previewOf({toRecipe(compiled.segments, values.model(), values.timeUnit()), compiled.origin},
                     RunSettings::in(values).with(compiled.origin.settings), pv, unit);
}

std::optional<furnace::Scenario> OrderBar::scenario() const
{
    const Status *status = m_plant.selectedStatus();
    if (!m_station || status == nullptr)
        return std::nullopt;
    Recipe recipe = m_wish.recipe.value_or(m_station->courseOf(m_station->selected).recipe());
    recipe.settings = m_wish.recipe ? recipe.settings : WantedSettings(); // A start changes no setting.
    furnace::Scenario scenario = furnace::scenarioAt(recipe, m_station->values, m_plant.selectedUnit());
    scenario.pv = status->values.value(Role::Pv);
    scenario.bandHoldsRamps = status->traits.bandHoldsRamps == Seen::Yes;
    return scenario;
}

Work OrderBar::start(Target target, bool isLater)
{
    history::LabelChange labels{m_batch->text().trimmed(), m_operator->text().trimmed()};
    // The load that a start was planned for is still in the furnace.
    if (const LiveStation *station = m_plant.selectedStation();
        station != nullptr && station->watched.start && m_batch->text().trimmed().isEmpty())
        labels.batch = station->watched.start->batch;
    if (m_choice->currentIndex() < 0)
        co_return fail(ErrorKind::Input, tr("Choose a recipe first."));
    if (m_wish.recipe && m_wish.isReadAgain) {
        RS_CO_LET(imported, readRecipeFile(m_wish.path));
        m_wish.recipe = imported.recipe;
    }
    if (m_wish.recipe)
        RS_CO_TRY(checkMayFire(m_plant.identity(), *m_wish.recipe, {m_plant.homeFolder(), m_plant.dataFolder()}));
    if (isLater) {
        RS_CO_LET(held, co_await target.call(readSelectedProgram, Progress()));
        const Recipe recipe = m_wish.recipe.value_or(held.courseOf(held.selected).recipe());
        RS_CO_LET(planned, co_await askToFireLater(m_plant, m_bar, target, recipe, labels));
        if (!planned.isEmpty())
            clear();
        co_return planned;
    }
    Work work = m_wish.recipe ? askToFire(m_plant, m_bar, target, *m_wish.recipe, labels)
                              : askToStart(m_plant, m_bar, target, labels);
    co_return co_await std::move(work);
}

} // namespace rampsoak::ui
