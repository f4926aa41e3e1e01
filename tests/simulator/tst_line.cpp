#include "simulator/line.h"
#include "support/checks.h"

using namespace rampsoak;
using namespace rampsoak::testing;

namespace {

struct Master {
    explicit Master(const ModelPtr &model) : kiln(*line.add(model, 1).value())
    {
        line.attach({[this](const QByteArray &bytes) {
            heard += bytes;
            heardAt = clock.now();
        }});
    }
    QByteArray send(const QByteArray &frame, Duration wait = 200ms)
    {
        line.receive(frame);
        clock.advance(wait);
        return std::exchange(heard, {}).toHex(' ').toUpper();
    }

    ManualClock clock;
    sim::Line line{clock, {}};
    sim::Instrument &kiln;
    QByteArray heard;
    TimePoint heardAt;
};

QByteArray hex(const char *text)
{
    return QByteArray::fromHex(text);
}

} // namespace

class TestLine : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void answersTheP900xManualsFrames()
    {
        Master master(p900x());
        QCOMPARE(master.send(hex("01 06 00 00 03 E8 89 74")), "01 06 00 00 03 E8 89 74");
        QCOMPARE(master.send(hex("01 03 00 00 00 01 84 0A")), "01 03 02 03 E8 B8 FA");
        master.kiln.set("SV", 0);
        QCOMPARE(master.send(hex("01 10 00 00 00 01 02 03 E8 A6 EE")), "01 10 00 00 00 01 01 C9");
        QCOMPARE(master.kiln.get("SV"), 100.0);
        QVERIFY(master.line.brokenRules().empty());
    }

    void answersTheM2000ManualsFrames()
    {
        Master master(m2000());
        QCOMPARE(master.send(hex("01 06 00 04 03 E8 C8 B5")), "01 06 00 04 03 E8 C8 B5");
        QCOMPARE(master.send(hex("01 03 00 04 00 01 C5 CB")), "01 03 02 03 E8 B8 FA");
        master.kiln.set("SV", 0);
        QCOMPARE(master.send(hex("01 10 00 04 00 01 02 03 E8 A7 6A")), "01 10 00 04 00 01 40 08");
        QCOMPARE(master.kiln.get("SV"), 100.0);
        QVERIFY(master.line.brokenRules().empty());
    }

    void takesTheTimeOfTheWire()
    {
        Master master(p900x());
        const TimePoint start = master.clock.now();
        master.send(hex("01 03 00 00 00 01 84 0A"));
        // 15 characters, 3.5 of silence, and 2 ms to turn around.
        QCOMPARE(qRound(100 * toMilliseconds(master.heardAt - start)), 2127);
    }

    void ignoresWhatIsNotForIt()
    {
        Master master(p900x());
        QCOMPARE(master.send(hex("01 03 00 00 00 01 84 0B")), "");
        QCOMPARE(master.send(withCrc(hex("02 03 00 00 00 01"))), "");
        QCOMPARE(master.send(hex("01 03 00"), 5ms), "");
        QCOMPARE(master.send(hex("00 00 01 84 0A")).left(14), "01 03 02 00 FA");
    }

    void recordsEachBrokenRule()
    {
        using sim::Rule;
        const std::vector<std::pair<const char *, Rule>> cases{
            {"01 06 0048 0006", Rule::SameValue},         {"01 06 000C 0064", Rule::SegmentWhileRunning},
            {"01 06 0087 007B", Rule::OutputInAutomatic}, {"01 06 009C 0000", Rule::ManualForbidden},
            {"01 06 009D 0001", Rule::StartWhileRunning}, {"01 10 0004 0002 04 0001 0000", Rule::UnlistedAddress},
            {"01 06 008A 0001", Rule::NotWritable},       {"01 06 0094 00C9", Rule::OutOfRange},
            {"01 06 0063 0000", Rule::CutsLink},          {"01 03 0009 000B", Rule::TooManyRegisters},
            {"01 03 0087 0011", Rule::TooManyRegisters},  {"01 04 0000 0001", Rule::UnknownFunction},
            {"00 06 0000 0001", Rule::Broadcast}};
        for (const auto &[frame, rule] : cases) {
            Master master(p900x());
            master.kiln.setSegments(1, {{100, 10, 100}});
            for (const char *name : {"STA", "MAN", "RAP"})
                master.kiln.set(name, 1);
            master.send(withCrc(hex(frame)));
            QVERIFY2(master.line.brokenRules().size() == 1 && master.line.brokenRules()[0].rule == rule, frame);
        }
        Master master(p900x());
        master.send(withCrc(hex("01 06 0000 0001")), 149ms);
        master.send(withCrc(hex("09 06 0000 0002")));
        QCOMPARE(master.line.brokenRules().at(0).rule, Rule::WriteGap);
    }

    void takesThirtyInstruments()
    {
        Master master(p900x());
        VERIFY_FAILS(Input, "twice", master.line.add(m2000(), 1));
        VERIFY_FAILS(Input, "1 to 247", master.line.add(p900x(), 248));
        for (int station = 2; station <= 30; ++station)
            VERIFY_OK(master.line.add(m2000(), station));
        VERIFY_FAILS(Input, "at most 30", master.line.add(m2000(), 31));
        VERIFY_FAILS(Input, "Known: late", sim::parseFault("slow"));
        VERIFY_FAILS(Input, "chance=2", sim::parseFault("late:chance=2"));
    }
};

QTEST_GUILESS_MAIN(TestLine)
#include "tst_line.moc"
