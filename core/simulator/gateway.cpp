#include "simulator/gateway.h"

namespace rampsoak::sim {

namespace {

constexpr qsizetype kPacketHeader = 6;
constexpr qsizetype kLongestBody = 254;
constexpr char kBadChecksum = 0x04;
constexpr char kNoAnswer = 0x0B;

} // namespace

Result<GatewayOptions> parseGateway(const QString &text)
{
    GatewayOptions options;
    for (const QString &option : text.split(',', Qt::SkipEmptyParts)) {
        const QString key = option.section('=', 0, 0).trimmed();
        bool isNumber = false;
        const int number = option.section('=', 1).toInt(&isNumber);
        const auto is = [&](const char *wanted, int min, int max) {
            return key == wanted && isNumber && number >= min && number <= max;
        };
        if (is("timeout", 10, 10'000))
            options.timeout = 1ms * number;
        else if (is("retries", 0, 15))
            options.retries = number;
        else if (is("idle", 10, 3'600'000))
            options.idleLimit = 1ms * number;
        else if (option.trimmed() == "silent")
            options.isSilent = true;
        else if (option.trimmed() == "close-each")
            options.closesEach = true;
        else
            return fail(ErrorKind::Input, fill("%1 is not an option of a gateway.", quoted(option)),
                        "Use timeout=10 to 10000, retries=0 to 15, idle=10 to 3600000, silent and close-each.");
    }
    return options;
}

Result<QByteArray> takePacket(QByteArray &input)
{
    if (input.size() < kPacketHeader)
        return QByteArray();
    const qsizetype size = wordAt(input, 4);
    if (wordAt(input, 2) != 0 || size < 2 || size > kLongestBody)
        return fail(ErrorKind::Input, "This is not Modbus TCP.");
    if (input.size() < kPacketHeader + size)
        return QByteArray();
    QByteArray packet = input.left(kPacketHeader + size);
    input.remove(0, packet.size());
    return packet;
}

QByteArray packetOf(int transaction, const QByteArray &body)
{
    QByteArray packet;
    appendWord(packet, transaction);
    appendWord(packet, 0);
    appendWord(packet, static_cast<int>(body.size()));
    return packet + body;
}

QByteArray bodyOf(const QByteArray &packet)
{
    return packet.mid(kPacketHeader);
}

Gateway::Gateway(Line &line, const GatewayOptions &options)
    : m_line(line), m_options(options), m_pause(line.clock(), [this] { attempt(); }),
      m_timeout(line.clock(), [this] { timeOut(); })
{
    m_line.attach({[this](const QByteArray &bytes) { receive(bytes); }, [](const QByteArray &frame) { return frame; }});
}

Gateway::~Gateway()
{
    m_line.attach({});
}

void Gateway::submit(const QByteArray &packet, Done done)
{
    m_queue.push_back({packet, std::move(done)});
    if (m_queue.size() == 1)
        m_pause.start(m_line.options().settings.silence());
}

void Gateway::attempt()
{
    ++m_attempts;
    m_reply.clear();
    m_timeout.start(m_options.timeout);
    m_line.receive(withCrc(bodyOf(m_queue.front().packet)));
}

void Gateway::receive(const QByteArray &bytes)
{
    m_reply += bytes;
    if (m_attempts > 0 && hasValidCrc(m_reply))
        finish(m_reply.chopped(2));
}

void Gateway::timeOut()
{
    QByteArray body = bodyOf(m_queue.front().packet).left(2);
    body[1] = static_cast<char>(body[1] | 0x80);
    if (m_attempts <= m_options.retries)
        attempt();
    else
        finish(m_options.isSilent ? QByteArray() : body + (m_reply.isEmpty() ? kNoAnswer : kBadChecksum));
}

void Gateway::finish(const QByteArray &body)
{
    const Waiting served = m_queue.front();
    m_queue.pop_front();
    m_attempts = 0;
    m_timeout.stop();
    if (!m_queue.empty())
        m_pause.start(m_line.options().settings.silence());
    served.done(body.isEmpty() ? body : packetOf(wordAt(served.packet, 0), body));
}

} // namespace rampsoak::sim
