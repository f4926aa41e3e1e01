#include "panel/key_pad.h"
#include "support/checks.h"

using namespace rampsoak;
using namespace rampsoak::testing;

namespace {

struct Pad {
    ManualClock clock;
    QStringList uses;
    KeyPad keys{clock, [this](KeyUse use) { uses << gestureText(use.gesture) + (use.isRepeat ? " again" : ""); }};
};

} // namespace

class TestKeyPad : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void aKeyActsWhenItComesUp()
    {
        Pad pad;
        pad.keys.press(Key::Set);
        pad.clock.advance(4s);
        QVERIFY(pad.uses.isEmpty() && pad.keys.longPressProgress() == 0.8);
        pad.keys.release(Key::Set);
        pad.clock.advance(10s);
        QCOMPARE(pad.uses, QStringList{"SET"});
    }

    void aLongPressIsNoShortOne()
    {
        Pad pad;
        pad.keys.press(Key::Set);
        pad.clock.advance(20s);
        pad.keys.release(Key::Set);
        QCOMPARE(pad.uses, QStringList{"SET for 5 s"});
    }

    void aChordIsNeitherOfItsKeys()
    {
        Pad pad;
        for (const auto &[first, second] :
             {std::pair(Key::Set, Key::Shift), {Key::Up, Key::Down}, {Key::Up, Key::Set}, {Key::Mode, Key::Up}}) {
            pad.keys.press(first);
            pad.clock.advance(first == Key::Set ? 4900ms : 100ms);
            pad.keys.press(second);
            pad.clock.advance(6s);
            pad.keys.release(first);
            pad.clock.advance(6s);
            pad.keys.release(second);
        }
        QCOMPARE(pad.uses, (QStringList{"SET + ◀", "▲ + ▼", "SET + ▲"}));
    }

    void aHeldArrowRepeats()
    {
        Pad pad;
        pad.keys.press(Key::Up);
        pad.clock.advance(750ms);
        pad.keys.release(Key::Up);
        pad.clock.advance(1s);
        QCOMPARE(pad.uses, (QStringList{"▲", "▲ again", "▲ again"}));
    }

    void aLatchedOrCancelledKeyDoesNothingAlone()
    {
        Pad pad;
        pad.keys.press(Key::Up);
        pad.keys.cancel();
        pad.keys.release(Key::Up);
        pad.keys.latch(Key::Up);
        pad.clock.advance(10s);
        pad.keys.press(Key::Down);
        QCOMPARE(pad.uses, QStringList{"▲ + ▼"});
    }
};

QTEST_GUILESS_MAIN(TestKeyPad)
#include "tst_key_pad.moc"
