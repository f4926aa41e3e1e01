// What the window shows while it has no bus: the ways to begin.
#pragma once

#include <QString>

#include <functional>

class QWidget;

namespace rampsoak::ui {

struct WaysToBegin {
    std::function<void()> demo;
    std::function<void()> bus;
    std::function<void()> open;
    std::function<void()> recipe;
};

QWidget *makeWelcome(const WaysToBegin &ways);

} // namespace rampsoak::ui
