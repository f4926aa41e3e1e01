// What the Help menu shows.
#pragma once

#include <QString>

class QMainWindow;

namespace rampsoak::ui {

QString untriedNotice();
void showAbout(QMainWindow *window, const QString &dataFolder);
/// Gathered from the window's own menus and pages, so that the list cannot go stale.
void showShortcuts(QMainWindow *window);

} // namespace rampsoak::ui
