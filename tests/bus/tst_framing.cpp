#include "base/line.h"
#include "bus/framing.h"
#include "support/checks.h"

#include <random>

using namespace rampsoak;
using namespace rampsoak::testing;

namespace {

QByteArray hex(const char *text)
{
    return QByteArray::fromHex(text);
}

/// A letter a piece: Reply, Echo or Noise.
QByteArray kindsOf(Framing &framing, const QByteArray &bytes, qsizetype atOnce = 1000)
{
    QByteArray kinds;
    for (qsizetype at = 0; at < bytes.size(); at += atOnce) {
        for (const Piece &piece : framing.feed(bytes.mid(at, atOnce)))
            kinds += QByteArray("REN").at(piece.kind);
    }
    return kinds;
}

class Fuzzer
{
public:
    int below(qsizetype limit) { return static_cast<int>(m_random() % limit); }

    Request request()
    {
        const int count = 1 + below(16);
        return below(2) == 0 ? Request::read(1 + below(3), below(1400), count)
                             : Request::write(1 + below(3), below(1400), std::vector<Raw>(count, Raw(below(65536))));
    }

    QByteArray noise(int size)
    {
        QByteArray bytes;
        while (bytes.size() < size) // Mostly the bytes that frames begin with.
            bytes += below(2) == 0 ? hex("00 01 02 03 06 10 83 86 90").at(below(9)) : char(below(256));
        return bytes;
    }

    QByteArray replyTo(const Request &request, const QByteArray &sent, bool mbap)
    {
        QByteArray body = request.rtuFrame().left(request.isWrite() ? 6 : 2);
        if (!request.isWrite())
            body += char(2 * request.count) + noise(2 * request.count);
        return mbap ? sent.left(5) + char(body.size()) + body : withCrc(body);
    }

    QByteArray mangled(QByteArray bytes)
    {
        for (int edits = below(4); edits > 0; --edits)
            bytes.replace(below(bytes.size() + 1), below(4), noise(below(20) == 0 ? 300 : below(4)));
        return bytes;
    }

private:
    std::mt19937 m_random{4};
};

} // namespace

class TestFraming : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void buildsTheManualsRequests()
    {
        QCOMPARE(Request::read(1, 0, 1).rtuFrame(), hex("01 03 00 00 00 01 84 0A"));
        QCOMPARE(Request::write(1, 0, {1000}).rtuFrame(), hex("01 06 00 00 03 E8 89 74"));
        QCOMPARE(Request::read(1, 4, 1).rtuFrame(), hex("01 03 00 04 00 01 C5 CB"));
        QCOMPARE(Request::write(1, 4, {1000}).rtuFrame(), hex("01 06 00 04 03 E8 C8 B5"));
        QCOMPARE(Request::write(1, 9, {1000, -1}).rtuFrame().chopped(2), hex("01 10 00 09 00 02 04 03 E8 FF FF"));
    }

    void readsTheManualsReply()
    {
        RtuFraming framing;
        const Request request = Request::read(1, 0, 1);
        framing.begin(request);
        const Frame frame = framing.feed(hex("01 03 02 03 E8 B8 FA")).at(0).frame;
        QVERIFY(request.isAnsweredBy(frame));
        QCOMPARE(request.registersIn(frame), (Registers{{0, 1000}}));
        QVERIFY(!Request::read(1, 0, 2).isAnsweredBy(frame));
        QVERIFY(!Request::read(2, 0, 1).isAnsweredBy(frame));
        QVERIFY(Request::write(1, 0, {1, 2}).isAnsweredBy(frameFromBody(hex("01 10 00 00 00 02"))));
        QVERIFY(!Request::write(1, 0, {1, 2}).isAnsweredBy(frameFromBody(hex("01 10 00 00 00 01"))));
        QVERIFY(!Request::write(1, 0, {1}).isAnsweredBy(frameFromBody(hex("01 06 00 00 00 02"))));
    }

    void findsAReplyAmongEchoAndNoiseInAnyPieces()
    {
        for (const int atOnce : {1, 2, 5, 100}) {
            RtuFraming framing;
            const QByteArray echo = framing.begin(Request::read(1, 0, 1));
            QCOMPARE(kindsOf(framing, hex("00") + echo + hex("FF 01 03 02 03 E8 B8 FA 00"), atOnce), "NENR");
        }
    }

    void anEchoIsNoAcknowledgement()
    {
        RtuFraming framing;
        const Request write = Request::write(1, 0, {1000});
        QCOMPARE(kindsOf(framing, framing.begin(write)), "E");
        QCOMPARE(kindsOf(framing, framing.begin(write).repeated(2)), "ER");
        framing.begin(Request::read(1, 0, 1));
        QCOMPARE(kindsOf(framing, hex("01 03 02 03 E8 B8 FA")), "R");
        QCOMPARE(kindsOf(framing, framing.begin(write)), "R");
    }

    void anEchoInPiecesIsNoValue()
    {
        int traps = 0;
        for (int station = 1; station <= 255; ++station) {
            for (int address = 512; address < 768; address += 4) {
                const Request request = Request::read(station, address, 1);
                if (!hasValidCrc(request.rtuFrame().left(7)))
                    continue;
                ++traps;
                RtuFraming framing;
                QCOMPARE(kindsOf(framing, framing.begin(request), 7), "E");
            }
        }
        QVERIFY(traps > 0);
    }

    void valuesThatSpellAFrameStayValues()
    {
        RtuFraming framing;
        framing.begin(Request::read(1, 0, 4));
        const QByteArray reply = withCrc(hex("01 03 08") + withCrc(hex("01 83 02")) + hex("00 00 00"));
        QCOMPARE(framing.feed(reply.left(9)).size(), 0);
        QCOMPARE(framing.feed(reply.mid(9)).at(0).bytes, reply);
    }

    void aGatewaysOldTransactionIsLate()
    {
        MbapFraming framing;
        QCOMPARE(framing.begin(Request::read(7, 0, 1)), hex("0001 0000 0006 07 03 0000 0001"));
        framing.begin(Request::read(7, 138, 1));
        const std::vector<Piece> pieces =
            framing.feed(hex("0001 0000 0005 07 03 02 03E8  0002 0000 0005 07 03 02 0001"));
        QCOMPARE(pieces.size(), 2);
        QVERIFY(pieces[0].frame.age == 1 && pieces[1].frame.age == 0);
    }

    /// Meant for the sanitizers too. RAMPSOAK_FUZZ_ROUNDS makes it longer.
    void fuzz()
    {
        Fuzzer fuzzer;
        RtuFraming rtu;
        MbapFraming mbap;
        const int rounds = std::max(40'000, qEnvironmentVariableIntValue("RAMPSOAK_FUZZ_ROUNDS"));
        for (int round = 0; round < rounds; ++round) {
            const bool isMbap = round % 2 == 0;
            Framing &framing = isMbap ? static_cast<Framing &>(mbap) : rtu;
            const Request request = fuzzer.request();
            const QByteArray sent = framing.begin(request);
            const QByteArray clean = (isMbap ? QByteArray() : sent) + fuzzer.replyTo(request, sent, isMbap);
            const QByteArray input = fuzzer.mangled(clean);
            QByteArray output;
            bool answered = false;
            for (qsizetype at = 0, size = 0; at < input.size(); at += size) {
                size = 1 + fuzzer.below(40);
                for (const Piece &piece : framing.feed(input.mid(at, size))) {
                    output += piece.bytes;
                    if (piece.kind != Piece::Reply)
                        continue;
                    QVERIFY(isMbap || hasValidCrc(piece.bytes));
                    QVERIFY(!piece.frame.text().isEmpty());
                    answered = answered || request.isAnsweredBy(piece.frame);
                    if (request.isAnsweredBy(piece.frame) && !request.isWrite())
                        QCOMPARE(request.registersIn(piece.frame).size(), request.count);
                }
            }
            const QByteArray rest = framing.flush();
            QVERIFY(rest.size() <= 260);
            QCOMPARE(output + rest, input);
            QVERIFY(answered || input != clean);
        }
    }
};

QTEST_GUILESS_MAIN(TestFraming)
#include "tst_framing.moc"
