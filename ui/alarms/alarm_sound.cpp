#include "alarms/alarm_sound.h"

#include <QApplication>
#include <QStandardPaths>

#include <numbers>

namespace rampsoak::ui {

namespace {

constexpr std::chrono::milliseconds kHighPeriod = 5s;
constexpr std::chrono::milliseconds kMediumPeriod = 30s;
constexpr int kSampleRate = 22'050;

/// Three rising beeps, as 16-bit samples of one channel.
QByteArray beeps()
{
    constexpr int kBeep = kSampleRate / 4;
    QByteArray bytes;
    for (const double hertz : {740.0, 880.0, 1110.0}) {
        for (int index = 0; index < kBeep; ++index) {
            const double swell = std::sqrt(std::sin(std::numbers::pi * index / kBeep));
            const auto sample = static_cast<quint16>(
                std::lround(24'000 * swell * std::sin(2 * std::numbers::pi * hertz * index / kSampleRate)));
            bytes.append(static_cast<char>(sample & 0xFFU)).append(static_cast<char>(sample >> 8U));
        }
    }
    return bytes;
}

/// The desktop's own players. Qt Multimedia would bring all of GStreamer for three beeps.
std::vector<QStringList> installedPlayers()
{
    const QString rate = QString::number(kSampleRate);
    std::vector<QStringList> players{
        {"pacat", "--format=s16le", "--channels=1", "--rate=" + rate},
        {"pw-cat", "--playback", "--format=s16", "--channels=1", "--rate=" + rate, "-"},
        {"aplay", "--quiet", "--file-type=raw", "--format=S16_LE", "--channels=1", "--rate=" + rate}};
    std::erase_if(players,
                  [](const QStringList &player) { return QStandardPaths::findExecutable(player.front()).isEmpty(); });
    return players;
}

} // namespace

AlarmSound::AlarmSound(Plant &plant, const OpenAlarms &alarms) : m_alarms(alarms)
{
    m_timer.callOnTimeout(this, &AlarmSound::repeatIfDue);
    m_timer.start(1s);
    connect(&plant, &Plant::alarmed, this, [this] {
        if (m_isOn && (!m_sincePlayed.isValid() || m_sincePlayed.hasExpired(kHighPeriod.count())))
            play();
    });
    connect(&m_process, &QProcess::finished, this, [this](int status) {
        if (status != 0)
            tryNextPlayer();
    });
}

AlarmSound::~AlarmSound()
{
    m_process.disconnect(this);
    m_process.kill();
    m_process.waitForFinished();
}

void AlarmSound::repeatIfDue()
{
    const auto waits = [this](AlarmPriority priority) {
        // What is over in the demo plant's past should not greet a visitor with a siren.
        return std::ranges::any_of(m_alarms.all(), [&](const OpenAlarm &alarm) {
            return !alarm.event.acknowledged && alarm.priority() == priority && !(alarm.ofDemo && alarm.event.ended);
        });
    };
    const auto isDue = [this](std::chrono::milliseconds period) {
        return !m_sincePlayed.isValid() || m_sincePlayed.hasExpired(period.count());
    };
    if (m_isOn &&
        ((waits(AlarmPriority::High) && isDue(kHighPeriod)) || (waits(AlarmPriority::Medium) && isDue(kMediumPeriod))))
        play();
}

void AlarmSound::play()
{
    m_sincePlayed.start();
    Q_EMIT sounded();
    if (m_process.state() != QProcess::NotRunning) { // A player that hangs gives way to the next.
        m_process.kill();
    } else if (QApplication::platformName() != "offscreen") {
        m_players = installedPlayers();
        tryNextPlayer();
    }
}

void AlarmSound::tryNextPlayer()
{
    if (m_players.empty()) {
        QApplication::beep();
        if (QSysInfo::kernelType() != "winnt") // There, the beep is a real sound.
            Q_EMIT unheard();
        return;
    }
    const QStringList player = m_players.front();
    m_players.erase(m_players.begin());
    m_process.start(player.front(), player.mid(1));
    m_process.write(beeps());
    m_process.closeWriteChannel();
}

} // namespace rampsoak::ui
