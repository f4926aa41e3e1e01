#include "panel/key_pad.h"

#include "base/text.h"

#include <algorithm>

namespace rampsoak {

namespace {

constexpr Duration kRepeatDelay = 500ms;
constexpr Duration kRepeatPeriod = 100ms;

std::optional<Gesture> chordOf(const std::set<Key> &keys)
{
    const std::map<std::set<Key>, Gesture> chords{{{Key::Set, Key::Shift}, Gesture::SetShift},
                                                  {{Key::Set, Key::Down}, Gesture::SetDown},
                                                  {{Key::Set, Key::Up}, Gesture::SetUp},
                                                  {{Key::Up, Key::Down}, Gesture::UpDown}};
    const auto found = chords.find(keys);
    return found == chords.end() ? std::nullopt : std::optional(found->second);
}

} // namespace

KeyPad::KeyPad(Clock &clock, std::function<void(KeyUse)> sink)
    : m_clock(clock), m_sink(std::move(sink)), m_hold(clock, [this] { held(); })
{}

void KeyPad::press(Key key)
{
    if (!m_down.insert(key).second)
        return;
    m_hold.stop();
    m_hasActed = m_down.size() > 1;
    m_pressedAt = m_clock.now();
    if (const std::optional<Gesture> chord = chordOf(m_down))
        m_sink({*chord});
    else if (!m_hasActed && key != Key::Shift && key != Key::Mode)
        m_hold.start(key == Key::Set ? kLongPress : kRepeatDelay);
}

void KeyPad::release(Key key)
{
    if (m_down.erase(key) == 0)
        return;
    m_hold.stop();
    if (!std::exchange(m_hasActed, true))
        m_sink({static_cast<Gesture>(key)});
}

void KeyPad::latch(Key key)
{
    cancel();
    m_down.insert(key);
    m_hasActed = true;
}

void KeyPad::cancel()
{
    m_down.clear();
    m_hold.stop();
}

void KeyPad::held()
{
    const Key key = *m_down.begin();
    if (key != Key::Set)
        m_hold.start(kRepeatPeriod);
    m_sink({key == Key::Set ? Gesture::HoldSet : static_cast<Gesture>(key), std::exchange(m_hasActed, true)});
}

std::optional<double> KeyPad::longPressProgress() const
{
    if (!m_hold.isActive() || !isDown(Key::Set))
        return std::nullopt;
    return std::min(1.0, toSeconds(m_clock.now() - m_pressedAt) / toSeconds(kLongPress));
}

QString gestureText(Gesture gesture)
{
    return QStringList{"SET", "◀", "▼", "▲", "A/M", Tr::tr("SET for 5 s"), "SET + ◀", "SET + ▼", "SET + ▲", "▲ + ▼"}.at(
        static_cast<int>(gesture));
}

} // namespace rampsoak
