#include "shell/preferences.h"

#include "base/language.h"
#include "widgets/theme.h"

#include <QActionGroup>
#include <QDir>
#include <QMainWindow>
#include <QMenu>
#include <QScreen>
#include <QSplitter>

namespace rampsoak::ui {

namespace {

constexpr int kMostRecent = 9;

/// By the class of ours that each is in, so that a new splitter on one page does not shift the others'.
std::map<QString, QSplitter *> splittersIn(const QMainWindow &window)
{
    std::map<QString, QSplitter *> splitters;
    std::map<QString, int> counts;
    for (QSplitter *splitter : window.findChildren<QSplitter *>()) {
        const QWidget *owner = splitter;
        while (!QByteArray(owner->metaObject()->className()).startsWith("rampsoak") && owner->parentWidget() != nullptr)
            owner = owner->parentWidget();
        const QString name = QString(owner->metaObject()->className()).section("::", -1);
        if (splitter->window() == &window)
            splitters[fill("splitters/%1-%2", name, ++counts[name])] = splitter;
    }
    return splitters;
}

} // namespace

Preferences::Preferences(const QString &dataFolder) : m_settings(dataFolder + "/window.ini", QSettings::IniFormat) {}

void Preferences::setLastWorkspace(const QString &path)
{
    if (lastWorkspace() == path)
        return;
    m_settings.setValue("workspace", path);
    addRecent(path);
}

QAction *Preferences::addSwitch(QMenu &menu, const QString &text, const char *name, bool usual)
{
    QAction *action = menu.addAction(text);
    action->setObjectName(name);
    action->setCheckable(true);
    action->setChecked(m_settings.value(name, usual).toBool());
    QObject::connect(action, &QAction::toggled, &menu, [this, name](bool on) { m_settings.setValue(name, on); });
    return action;
}

void Preferences::fillViewMenu(QMenu &menu, const std::function<void(const QString &)> &told)
{
    QObject::connect(addSwitch(menu, Tr::tr("&Dark"), "dark", false), &QAction::toggled, &menu, applyTheme);
    QMenu *languages = menu.addMenu(Tr::tr("&Language"));
    auto *group = new QActionGroup(languages);
    const auto offer = [&](const QString &text, const QString &code) {
        QAction *action = languages->addAction(text, &menu, [this, code, told] {
            m_settings.setValue("language", code);
            told(Tr::tr("The language changes when the window is next opened. Keep recording as you close it, and the "
                        "history has no gap."));
        });
        action->setObjectName("language" + code);
        action->setCheckable(true);
        action->setChecked(language() == code);
        group->addAction(action);
    };
    offer(Tr::tr("As the system"), {});
    for (const Language one : kLanguages)
        offer(nameOf(one), codeOf(one));
}

void Preferences::addRecent(const QString &path)
{
    const QString whole = QFileInfo(path).absoluteFilePath();
    QStringList paths = m_settings.value("recent").toStringList();
    if (path.isEmpty() || paths.value(0) == whole)
        return;
    paths.removeAll(whole);
    m_settings.setValue("recent", (QStringList(whole) + paths).mid(0, kMostRecent));
}

void Preferences::offerRecent(QMenu &menu, const std::function<void(const QString &)> &open)
{
    QObject::connect(&menu, &QMenu::aboutToShow, &menu, [this, &menu, open] {
        menu.clear();
        for (const QString &path : m_settings.value("recent").toStringList())
            menu.addAction(
                fill("&%1  %2", menu.actions().size() + 1, QDir::toNativeSeparators(path).replace('&', "&&")), &menu,
                [open, path] { open(path); });
        if (menu.isEmpty())
            menu.addAction(Tr::tr("None yet"))->setEnabled(false);
    });
}

void Preferences::restoreLayout(QMainWindow &window) const
{
    if (!window.restoreGeometry(m_settings.value("geometry").toByteArray()))
        window.resize((window.screen()->availableSize() * 0.8).expandedTo({1340, 710}));
    for (const auto &[key, splitter] : splittersIn(window))
        splitter->restoreState(m_settings.value(key).toByteArray());
}

Preferences::View Preferences::lastView() const
{
    return {m_settings.value("page", -1).toInt(), m_settings.value("bus").toString(),
            m_settings.value("station").toInt()};
}

void Preferences::saveLayout(const QMainWindow &window, const View &view)
{
    m_settings.setValue("geometry", window.saveGeometry());
    m_settings.setValue("page", view.page);
    m_settings.setValue("bus", view.bus);
    m_settings.setValue("station", view.station);
    for (const auto &[key, splitter] : splittersIn(window))
        m_settings.setValue(key, splitter->saveState());
}

} // namespace rampsoak::ui
