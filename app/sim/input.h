// Standard input, a line at a time, without holding up the event loop.
#pragma once

#include <QObject>

#include <functional>
#include <memory>

namespace rampsoak::sim {

/// Hands over each line that is not empty, on this thread, for as long as the returned object lives.
std::unique_ptr<QObject> watchInput(std::function<void(const QString &)> onLine);

} // namespace rampsoak::sim
