// What the window remembers of itself: its look, its language, its layout and the files that were used last.
#pragma once

#include <QSettings>

#include <functional>

class QMainWindow;
class QMenu;

namespace rampsoak::ui {

class Preferences
{
public:
    explicit Preferences(const QString &dataFolder);

    [[nodiscard]] bool isDark() const { return m_settings.value("dark").toBool(); }
    /// Empty for the system's.
    [[nodiscard]] QString language() const { return m_settings.value("language").toString(); }
    [[nodiscard]] QString lastWorkspace() const { return m_settings.value("workspace").toString(); }
    void setLastWorkspace(const QString &path);
    /// What the window showed when it was closed.
    struct View {
        int page = -1;
        QString bus;
        int station = 0;
    };
    [[nodiscard]] View lastView() const;

    /// A tick in the menu that is remembered under its name.
    QAction *addSwitch(QMenu &menu, const QString &text, const char *name, bool usual);
    /// Adds the choices of theme and language. `told` gets what the user should know of a choice.
    void fillViewMenu(QMenu &menu, const std::function<void(const QString &)> &told);
    void addRecent(const QString &path);
    /// Keeps the menu up to date whenever it opens.
    void offerRecent(QMenu &menu, const std::function<void(const QString &)> &open);

    /// The window's size and place, and every splitter in it.
    void restoreLayout(QMainWindow &window) const;
    void saveLayout(const QMainWindow &window, const View &view);

private:
    QSettings m_settings;
};

} // namespace rampsoak::ui
