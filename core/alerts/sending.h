// Gets one message across, by libcurl, with TLS verified. Each waits for the server, so none is for the main thread.
// No error names a secret.
#pragma once

#include "alerts/alert.h"
#include "alerts/envelope.h"
#include "alerts/settings.h"
#include "base/progress.h"

namespace rampsoak::alerts {

enum class Channel : std::uint8_t { Email, Webhook, Heartbeat };
inline constexpr std::array kChannels{Channel::Email, Channel::Webhook, Channel::Heartbeat};

/// For files and scripts: never translated.
QString keyOf(Channel channel);
QString channelText(Channel channel);
bool isOn(Channel channel, const Settings &settings);
/// Empty where the channel is off, or has only its address.
QStringList recipientsOf(Channel channel, const Settings &settings);

/// It fails where nobody gets it. A heartbeat carries nothing of the alert. A certificate that the server refuses is
/// left out, and the text says so.
Result<Refusals> send(Channel channel, const Alert &alert, const Settings &settings, const Progress &progress = {},
                      const Envelope &envelope = {});

/// Sends a test on each channel that is on, as the data folder has them. It fails if any recipient does not get it, or
/// if no channel is on.
Result<> sendTest(const QString &dataFolder, const Progress &progress = {});

} // namespace rampsoak::alerts
