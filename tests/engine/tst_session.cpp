#include "base/users.h"
#include "plant/links.h"
#include "sharing/line_server.h"
#include "sharing/peer.h"
#include "sharing/relay_link.h"
#include "station/stop.h"
#include "support/mangle.h"
#include "support/rig.h"

using namespace rampsoak;
using namespace rampsoak::testing;
using namespace rampsoak::sharing;

namespace {

/// Holds a line with a P900X at 1, and offers it.
struct Holder : Rig {
    Holder() : Rig(Medium::Pty, {.settings = {153600}}), kiln(add(p900x(), 1))
    {
        std::ignore = readRaw(*this, 1, "SV");
        const auto audit = [this](const WriteRecord &record) {
            audited << fill("%1 %2 %3", record.parameter->name, int(record.outcome), record.user);
        };
        server.emplace(bus(), Offer{{folder.path(), "key", settings.line},
                                    std::make_shared<Catalog>(Catalog::builtIn()),
                                    audit,
                                    [](int) {}});
        server->follow(bus().claim());
    }
    ~Holder()
    {
        bus().close();
        server.reset();
    }
    Q_DISABLE_COPY_MOVE(Holder)

    std::unique_ptr<Bus> client()
    {
        auto other = std::make_unique<Bus>(*clock, settings, linksFor(*clock, settings), relayThrough);
        other->setAuditor([bus = other.get()](const WriteRecord &record) {
            if (Relay *relay = bus->connection().relay())
                relay->settle(record);
        });
        return other;
    }
    static Device deviceOn(Bus &bus) { return {&bus, 1, p900x(), true}; }

    std::unique_ptr<QLocalSocket> connect(const QByteArray &bytes)
    {
        auto socket = std::make_unique<QLocalSocket>();
        prepare(*socket);
        socket->connectToServer(bus().claim());
        socket->write(bytes);
        return socket;
    }
    /// All that the holder says before it hangs up.
    QString refusalOf(const QByteArray &bytes)
    {
        const auto socket = connect(bytes);
        QByteArray said;
        QObject::connect(socket.get(), &QLocalSocket::readyRead, socket.get(), [&] { said += socket->readAll(); });
        waitFor([&] { return socket->state() == QLocalSocket::UnconnectedState; }, 30s);
        return said;
    }

    sim::Instrument &kiln;
    QStringList audited;
    std::optional<LineServer> server;
};

const QByteArray kHello = encode(toJson(Hello()));

QByteArray writeOf(int address, Raw raw, bool isUrgent = false)
{
    return encode(toJson(
        Exchange{7, {.request = Request::write(1, address, {raw}), .isUrgent = isUrgent, .before = Values(p900x())}}));
}

} // namespace

class TestSession : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void aClientReadsAndWritesUnderTheHoldersRules()
    {
        Holder holder;
        const auto bus = holder.client();
        const Device device = Holder::deviceOn(*bus);
        VERIFY_OK(holder.run(setValues(device, {{"SV", "100"}, {"RE", "3"}})));
        QVERIFY(bus->connection().relay() != nullptr && holder.kiln.get("SV") == 100);
        holder.fault("lost-ack:times=1");
        VERIFY_OK(holder.run(setValues(device, {{"SV", "101"}})));
        VERIFY_FAILS(NoAnswer, "Station 9", holder.run(bus->read({Request::read(9, 0, 1)})));
        const QString user = systemUser();
        QCOMPARE(holder.audited, (QStringList{"SV 0 " + user, "RE 0 " + user, "SV 0 " + user}));
        holder.bus().setMonitorOnly(true);
        VERIFY_FAILS(State, "Monitor only", holder.run(setValues(device, {{"SV", "50"}})));
        QCOMPARE(holder.writes.size(), 3);
    }

    void workWaitsForALeaseAndAStopDoesNot()
    {
        Holder holder;
        auto first = holder.client();
        const auto second = holder.client();
        const std::shared_ptr<Lease> lease = holder.run(first->lease(1)).value();
        Task<Result<WritePlan>> remote = setValues(Holder::deviceOn(*second), {{"RE", "3"}});
        Task<Result<WritePlan>> local = setValues(holder.device(1), {{"WB", "2"}});
        VERIFY_OK(holder.run(stopProgram(Holder::deviceOn(*second), {})));
        QCOMPARE(holder.writes.size(), 1);
        first.reset();
        VERIFY_OK(holder.run(std::move(remote)));
        VERIFY_OK(holder.run(std::move(local)));
    }

    void aClientThatHangsLosesItsLease()
    {
        Holder holder;
        const auto hung = holder.connect(kHello + encode(toJson(LeaseWish{1, 1})));
        QVERIFY(holder.waitFor([&] { return hung->peek(4096).contains("reply"); }, 30s));
        VERIFY_OK(holder.set(1, {"RE=3"}));
        QVERIFY(holder.waitFor([&] { return hung->peek(4096).contains("said nothing"); }, 30s));
    }

    void theQueuedWriteOfAClientThatIsGoneIsNotSent()
    {
        Holder holder;
        auto client = holder.connect(kHello + encode(toJson(LeaseWish{1, 1})));
        QVERIFY(holder.waitFor([&] { return client->peek(4096).contains("reply"); }, 30s));
        client->write(writeOf(0, 1000) + writeOf(0, 2000));
        QVERIFY(holder.waitFor([&] { return holder.writes.size() == 1; }, 30s));
        client.reset();
        holder.wait(600ms);
        QCOMPARE(holder.writes.size(), 1);
        QCOMPARE(holder.audited, QStringList("SV 4 " + systemUser()));
    }

    void aWriteInFlightIsUnknownWhenTheHolderEnds()
    {
        Holder holder;
        const auto bus = holder.client();
        holder.fault("lost-ack");
        Task<Result<WritePlan>> work = setValues(Holder::deviceOn(*bus), {{"SV", "100"}, {"RE", "3"}});
        QVERIFY(holder.waitFor([&] { return holder.writes.size() == 1; }, 30s));
        holder.server.reset();
        VERIFY_FAILS(Link, "Whether SV was written is not known", holder.run(std::move(work)));
        holder.wait(600ms);
        QCOMPARE(holder.writes.size(), 1);
    }

    void badMessagesAreRefusedInWords()
    {
        Holder holder;
        VERIFY_HAS(holder.refusalOf("GET / HTTP/1.1\r\n"), "not a message of Rampsoak");
        VERIFY_HAS(holder.refusalOf('{' + QByteArray(kLargestMessage + 1, ' ')), "longer than the limit");
        VERIFY_HAS(holder.refusalOf(encode({{"type", "hello"}, {"version", 3}})), "versions 2 and 3");
        VERIFY_HAS(holder.refusalOf(writeOf(0, 1)), "not a message of Rampsoak");
        VERIFY_HAS(holder.refusalOf(kHello + writeOf(60, 1)), "does not allow to write 1 at 60");
        VERIFY_HAS(holder.refusalOf(kHello + writeOf(157, 1, true)), "does not allow");
        const QByteArray read = encode(toJson(Exchange{1, {Request::read(1, 0, 1)}}));
        VERIFY_HAS(holder.refusalOf(kHello + read.repeated(2000)), "too much at once");
        const auto unleased = holder.connect(kHello + writeOf(0, 1));
        QVERIFY(holder.waitFor([&] { return unleased->peek(4096).contains("nothing was written"); }, 30s));
        QVERIFY(holder.writes.empty());
        VERIFY_OK(readRaw(holder, 1, "SV"));
    }

    void theParsersSurviveMangledMessages()
    {
        const LogEntry sent{.kind = LogEntry::Sent,
                            .bytes = "ab",
                            .request = Request::read(1, 0, 2),
                            .frame = frameFromBody("\1\3\2ab"),
                            .response = 2ms};
        const QByteArrayList seeds{kHello,
                                   writeOf(0, 5),
                                   encode(toJson(Exchange{1, {Request::read(1, 0, 4)}})),
                                   encode(toJson(LeaseWish{1, 2})),
                                   encode(toJson(Settlement{1, 0})),
                                   encode(toJson(HolderView{"/data", "key"})),
                                   encode(toJson(Reply{3, {Registers{{0, -5}}, {sent}, 5s, 1s}})),
                                   encode(toJson(Reply{4, {failAt(1, ErrorKind::Busy, "busy")}}))};
        const Catalog catalog = Catalog::builtIn();
        int taken = 0;
        const int rounds = mangle(seeds, [&](const QJsonObject &json) {
            // What is taken goes through again unchanged.
            if (const Result<ClientMessage> message = clientMessageIn(json, catalog); message && ++taken > 0)
                QCOMPARE(toJson(clientMessageIn(toJson(*message), catalog).value()), toJson(*message));
            if (const Result<HolderMessage> message = holderMessageIn(json); message && ++taken > 0)
                QCOMPARE(toJson(holderMessageIn(toJson(*message)).value()), toJson(*message));
        });
        QVERIFY(taken > rounds / 50);
    }
};

QTEST_GUILESS_MAIN(TestSession)
#include "tst_session.moc"
