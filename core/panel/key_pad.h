// Turns keys going down and up into gestures: presses, the long press, chords, and the repeat of a held arrow.
#pragma once

#include "base/clock.h"
#include "model/panel.h"

#include <set>

namespace rampsoak {

struct KeyUse {
    Gesture gesture = Gesture::Set;
    bool isRepeat = false;
};

class KeyPad
{
public:
    static constexpr Duration kLongPress = 5s;

    KeyPad(Clock &clock, std::function<void(KeyUse)> sink);

    /// A key alone acts when it comes up, as until then it may become part of a chord.
    void press(Key key);
    void release(Key key);
    /// Puts a key down for a chord alone, as a pointer can press only one at a time.
    void latch(Key key);
    /// Lets go of every key, to no effect.
    void cancel();

    [[nodiscard]] bool isDown(Key key) const { return m_down.contains(key); }
    /// From 0 to 1, while SET is on its way to a long press.
    [[nodiscard]] std::optional<double> longPressProgress() const;

private:
    void held();

    Clock &m_clock;
    std::function<void(KeyUse)> m_sink;
    std::set<Key> m_down;
    bool m_hasActed = false; ///< The keys that are down have had their effect.
    TimePoint m_pressedAt;
    Timer m_hold;
};

/// "SET + ◀"
QString gestureText(Gesture gesture);

} // namespace rampsoak
