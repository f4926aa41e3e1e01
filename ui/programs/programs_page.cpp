#include "programs/programs_page.h"

#include "bus/shown_state.h"
#include "programs/run_panel.h"
#include "programs/settings_dialog.h"
#include "station/download.h"
#include "widgets/dialogs.h"

namespace rampsoak::ui {

namespace {

constexpr qint64 kRedrawMilliseconds = 500;

Work deleteOnce(Plant &plant, JobBar &bar, Target target, int first, QString changed)
{
    const Job job(plant, bar, Job::Writes, ProgramsPage::tr("Deleting"));
    RS_CO_LET(programs, co_await target.call(readPrograms, job.progress()));
    const auto group = std::ranges::find(programs.groups, first, &Group::first);
    if (group == programs.groups.end())
        co_return failAt(target.station, ErrorKind::State, fill(Tr::tr("No group begins at segment %1."), first));
    const Recipe recipe = programs.courseOf(*group).recipe();
    const Question question{
        .title = fill(ProgramsPage::tr("Delete the group in %1 of %2?"), group->text(), target.title()),
        .paragraphs = {(recipe.name.isEmpty() ? QString() : quoted(recipe.name) + ": ") +
                           fill(Tr::tr("It lasts %1, and goes up to %2 %3."), durationText(totalMinutes(recipe)),
                                recipe.peak(), toString(target.config().unit)),
                       ProgramsPage::tr(
                           "Its segments are set to 0. To keep it, open it in the editor and save it first.")},
        .answers = {ProgramsPage::tr("Delete the group")},
        .changed = changed};
    if (co_await ask(&bar, question) != 0)
        co_return QString();
    RS_CO_TRY(co_await target.call(deleteGroup, *group, job.progress()));
    co_return fill(ProgramsPage::tr("The group in %1 is deleted."), group->text());
}

Work changeSettingsOnce(Plant &plant, JobBar &bar, Target target, QString changed)
{
    const Job job(plant, bar, Job::Writes, ProgramsPage::tr("Writing the settings"));
    const TemperatureUnit unit = target.config().unit;
    RS_CO_LET(programs, co_await target.call(readSelectedProgram, job.progress()));
    const std::vector<Assignment> wanted = co_await editRunSettings(&bar, target.title(), programs, unit, changed);
    if (wanted.empty())
        co_return QString();
    RS_CO_LET(written, co_await target.callAsShown(shownIn(programs.values), setValues, wanted, job.progress()));
    co_return RunSettings::in(written.after).inWords(toString(unit)).join(' ');
}

} // namespace

ProgramsPage::ProgramsPage(Plant &plant)
    : m_plant(plant), m_groups(new Table({tr("Group"), tr("Lasts"), tr("Up to"), ""})),
      m_reader(
          plant, this, [this](const Target &target, const Progress &progress) { return readMemory(target, progress); },
          [this] {
              m_programs.reset();
              showMemory(tr("Waiting for the station."));
          })
{
    auto *stopBar = new JobBar;
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(new RunPanel(plant, *m_bar, *stopBar));
    QHBoxLayout *middle = row({m_view});
    middle->setStretch(0, 3);
    layout->addLayout(middle, 1);
    middle->addLayout(makeGroups(), 2);
    layout->addWidget(m_map);
    layout->addWidget(m_bar);
    layout->addWidget(stopBar);

    connect(&plant, &Plant::updated, this, &ProgramsPage::refresh);
    connect(m_groups, &QTreeWidget::currentItemChanged, this, [this] { m_sinceDrawn.invalidate(); });
    connect(m_groups, &QTreeWidget::itemActivated, this, &ProgramsPage::upload);
    connect(m_map, &MemoryMap::groupClicked, this,
            [this](int index) { m_groups->setCurrentItem(m_groups->topLevelItem(index)); });
}

QLayout *ProgramsPage::makeGroups()
{
    m_groups->setObjectName("groups");
    m_groups->setAccessibleName(tr("The groups in the controller"));
    m_groups->alignRight({1, 2});
    m_groups->wrapRows();
    m_select = button(tr("S&elect"), "selectGroup", [this] { launch(&ProgramsPage::select); });
    m_upload = button(tr("&Open in editor"), "upload", [this] { upload(); });
    m_delete = button(tr("&Delete…"), "deleteGroup", [this] { launch(&ProgramsPage::remove); });
    m_change = button(tr("C&hange…"), "runSettings", [this] { launch(&ProgramsPage::changeSettings); });
    QHBoxLayout *settings = row({m_settings->wrapped(), m_change});
    settings->setStretch(0, 1);
    auto *layout = new QVBoxLayout;
    layout->addWidget(m_groups, 1);
    layout->addLayout(row({m_select, m_upload, m_delete, nullptr,
                           button(tr("Read again"), "readGroups", [this] { m_reader.readAgain(); })}));
    layout->addLayout(settings);
    return layout;
}

void ProgramsPage::launch(Work (ProgramsPage::*action)(Target))
{
    if (const std::optional<Target> target = m_plant.selectedTarget())
        follow((this->*action)(*target), m_plant, *m_bar, target->title());
}

void ProgramsPage::refresh()
{
    const Status *status = m_plant.selectedStatus();
    const bool running = status != nullptr && status->values.isRunning() == true;

    const bool free = status != nullptr && m_programs && m_plant.mayWrite();
    m_select->setEnabled(status != nullptr && m_programs && m_plant.mayWrite(AccessLevel::Operator) && !running &&
                         chosen());
    m_delete->setEnabled(free && !running && chosen());
    m_upload->setEnabled(chosen().has_value());
    m_change->setEnabled(free);
    if (isVisible() && (!m_sinceDrawn.isValid() || m_sinceDrawn.hasExpired(kRedrawMilliseconds)))
        redraw();
}

void ProgramsPage::redraw()
{
    m_sinceDrawn.start();
    const std::optional<Target> target = m_plant.selectedTarget();
    if (!m_programs || !target) {
        m_view->clear({});
        m_map->setContent({});
        return;
    }
    const Status *status = m_plant.selectedStatus();
    const int running =
        status != nullptr && status->values.isRunning() == true ? status->values.raw(Role::Segment).value_or(0) : 0;
    m_map->setContent({m_programs->values.model().segmentCount(), m_programs->groups, m_programs->selected.first,
                       running, m_programs->unfinished});
    // CAL may point into the middle of a group, and the run then begins there.
    const std::optional<Group> group = chosen();
    if (group)
        m_view->showGroup(*m_programs, group->contains(m_programs->selected.first) ? m_programs->selected : *group,
                          *m_plant.selectedStation(), target->config().unit);
    else
        m_view->clear(tr("No group is selected."));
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
    showMemory(programs ? tr("It holds no program. Choose a recipe on the Run page.") : programs.error().text());
}

void ProgramsPage::showMemory(const QString &whenEmpty)
{
    const std::optional<Target> target = m_plant.selectedTarget();
    m_groups->clear();
    m_groups->setPlaceholder(whenEmpty);
    m_settings->clear();
    m_sinceDrawn.invalidate();
    if (!m_programs || !target)
        return;
    const QString unit = toString(target->config().unit);
    for (const Group &group : m_programs->groups) {
        const Recipe recipe = m_programs->courseOf(group).recipe();
        const bool isSelected = group.contains(m_programs->selected.first);
        const bool isBroken = isUnfinished(group, m_programs->unfinished);
        const QString remark = isSelected ? "  " + tr("selected") : QString();
        QTreeWidgetItem *item =
            m_groups->addRow({group.text(), durationText(totalMinutes(recipe)), fill("%1 %2", recipe.peak(), unit),
                              isBroken ? flagged(tr("half written")) : remark});
        if (!recipe.name.isEmpty()) {
            item->setText(0,
                          fontMetrics().elidedText(recipe.name.simplified(), Qt::ElideRight, letterWidth(*this) * 22) +
                              '\n' + group.text());
            item->setToolTip(0, tipFor(recipe.name));
        }
        setRowInk(item, isBroken ? std::optional(Ink::Trouble) : std::nullopt);
        if (isSelected)
            m_groups->setCurrentItem(item);
    }
    m_groups->fitColumns();
    m_settings->setText(RunSettings::in(m_programs->values).inWords(unit).join('\n'));
}

std::optional<Group> ProgramsPage::chosen() const
{
    const int index = m_groups->indexOfTopLevelItem(m_groups->currentItem());
    return m_programs && index >= 0 ? std::optional(m_programs->groups.at(index)) : std::nullopt;
}

void ProgramsPage::upload()
{
    const std::optional<Group> group = chosen();
    const std::optional<Target> target = m_plant.selectedTarget();
    if (!group || !target || !m_programs)
        return;
    Recipe recipe = m_programs->courseOf(*group).recipe();
    if (recipe.name.isEmpty())
        recipe.name = fill("%1, %2", target->title(), group->text());
    recipe.unit = target->config().unit;
    if (!m_programs->values.isTimeUnitKnown())
        recipe.notes = tr("CT read 0, so the controller's times were taken as seconds.");
    Q_EMIT uploaded(recipe);
}

Work ProgramsPage::select(Target target)
{
    const Group group = chosen().value_or(Group());
    const Job job(m_plant, *m_bar, Job::Writes, tr("Selecting"));
    RS_CO_TRY(co_await target.call(selectGroup, group.first));
    co_return fill(tr("The group in %1 is selected."), group.text());
}

Work ProgramsPage::remove(Target target)
{
    return untilAsShown([this, target, first = chosen().value_or(Group()).first](const QString &changed) {
        return deleteOnce(m_plant, *m_bar, target, first, changed);
    });
}

Work ProgramsPage::changeSettings(Target target)
{
    return untilAsShown(
        [this, target](const QString &changed) { return changeSettingsOnce(m_plant, *m_bar, target, changed); });
}

} // namespace rampsoak::ui
