#include "plant/known_lines.h"

#include "base/digest.h"
#include "base/json_file.h"
#include "base/text_file.h"

#include <QDir>
#include <QJsonArray>

#include <list>

namespace rampsoak {

namespace {

constexpr JsonFormat kLinesFormat{"rampsoak-lines", 1, 4 << 20};
constexpr int kMostLines = 10'000;

QString keyFrom(const QString &identity)
{
    return shortDigest(identity.toUtf8(), 16);
}

struct LineEntry {
    Adapter adapter;
    QString key;
    QString sharedKey;
    QString port; ///< By which a workspace that names no socket means this one.
    bool operator==(const LineEntry &) const = default;
};

class LineBook
{
public:
    LineBook(QString dataFolder, std::vector<SerialDevice> devices)
        : m_folder(std::move(dataFolder)), m_devices(std::move(devices)), m_loaded(load()), m_saved(m_entries)
    {}

    /// Null for a line that is on no USB adapter.
    LineEntry *entryFor(const BusSettings &settings)
    {
        Adapter wanted = settings.adapter.isKnown() ? settings.adapter : adapterAt(settings.port.name, m_devices);
        if (!wanted.isKnown())
            return nullptr;
        const QString port = wanted.socket.isEmpty() ? settings.port.text() : QString();
        LineEntry *named = find(
            [&](const LineEntry &one) { return !port.isEmpty() && one.port == port && one.adapter.isLike(wanted); });
        if (named != nullptr && !named->adapter.socket.isEmpty())
            wanted = named->adapter;
        wanted.twins = std::max(wanted.twins, twinsOf(wanted));
        const Result<QString> path = findDevice(settings.port.name, wanted, m_devices);
        Adapter found = path ? adapterAt(*path, m_devices) : Adapter();
        found = found.isKnown() ? found : wanted;
        const bool hasTwins = wanted.twins > 1;
        if (named != nullptr && (found.socket.isEmpty() || named->adapter.socket.isEmpty())) {
            named->adapter = {found.serial, found.channel, found.socket};
            return named;
        }
        LineEntry &entry = enter(found, path.value_or(settings.port.name), hasTwins);
        entry.port = entry.port.isEmpty() ? port : entry.port;
        for (const SerialDevice &device : m_devices) { // So that they are known as twins when one of them is away.
            if (device.adapter.serial == found.serial && !device.adapter.socket.isEmpty())
                enter(device.adapter, device.path, hasTwins);
        }
        return &entry;
    }

    [[nodiscard]] int twinsOf(const Adapter &adapter) const
    {
        return static_cast<int>(
            std::ranges::count_if(m_entries, [&](const LineEntry &one) { return one.adapter.isLike(adapter); }));
    }

    /// `heir` takes the key, and no other adapter keeps it.
    void handOver(const KnownLine &line, LineEntry &heir)
    {
        QString port;
        m_entries.remove_if([&](const LineEntry &one) {
            port = one.key == line.key ? one.port : port;
            return one.key == line.key && &one != &heir;
        });
        heir = {heir.adapter, line.key, line.sharedKey, port};
    }

    Result<> save() const
    {
        if (m_entries == m_saved || m_folder.isEmpty())
            return {};
        RS_TRY(m_loaded); // A file that could not be read is left alone.
        QJsonArray lines;
        for (const LineEntry &entry : m_entries)
            lines << QJsonObject{{"adapter", entry.adapter.serial},       {"adapterInterface", entry.adapter.channel},
                                 {"adapterSocket", entry.adapter.socket}, {"line", entry.key},
                                 {"sharedLine", entry.sharedKey},         {"port", entry.port}};
        return saveDataFile(path(), formatJson({{"lines", lines}}, kLinesFormat));
    }

private:
    [[nodiscard]] QString path() const { return m_folder + "/lines.json"; }

    Result<> load()
    {
        if (m_folder.isEmpty() || !QFileInfo::exists(path()))
            return {};
        RS_LET(json, readJsonFile(path(), kLinesFormat));
        const JsonNode root(json);
        std::list<LineEntry> entries;
        for (const JsonNode &node : root["lines"].items(kMostLines))
            entries.push_back(
                {{node["adapter"].textOr({}), node["adapterInterface"].textOr({}), node["adapterSocket"].textOr({})},
                 node["line"].text(),
                 node["sharedLine"].textOr({}),
                 node["port"].textOr({})});
        RS_TRY(within(path(), root.status()));
        m_entries = entries;
        return {};
    }

    LineEntry *find(const std::function<bool(const LineEntry &)> &test)
    {
        const auto found = std::ranges::find_if(m_entries, test);
        return found == m_entries.end() ? nullptr : &*found;
    }

    LineEntry &enter(Adapter adapter, const QString &device, bool hasTwins)
    {
        adapter.twins = 1;
        const auto present = [&](const auto &test) {
            return std::ranges::count_if(m_devices, [&](const SerialDevice &one) { return test(one.adapter); });
        };
        if (LineEntry *same = find([&](const LineEntry &one) {
                return one.adapter.isSameAs(adapter) && (!adapter.socket.isEmpty() || !hasTwins);
            }))
            return *same;
        if (!hasTwins && twinsOf(adapter) == 1 &&
            present([&](const Adapter &one) { return one.isLike(adapter); }) <= 1) {
            LineEntry &moved = *find([&](const LineEntry &one) { return one.adapter.isLike(adapter); });
            moved.adapter = adapter.socket.isEmpty() ? moved.adapter : adapter;
            return moved;
        }
        const QString plain = keyFrom(adapter.serial.isEmpty() ? canonicalDevice(device) : adapter.serial);
        const bool isTaken = find([&](const LineEntry &one) { return one.key == plain; }) != nullptr;
        const bool mayBeShared = !adapter.serial.isEmpty() &&
                                 (hasTwins || !adapter.hasOwnSerial() ||
                                  present([&](const Adapter &one) { return one.serial == adapter.serial; }) > 1);
        if (!isTaken && !mayBeShared)
            return m_entries.emplace_back(LineEntry{adapter, plain});
        QString key = keyFrom(
            fill("%1 %2 %3", adapter.serial, adapter.channel, adapter.socket.isEmpty() ? device : adapter.socket));
        while (find([&](const LineEntry &one) { return one.key == key; }) != nullptr) // Its first owner has moved on.
            key = keyFrom(key);
        if (!isTaken)
            inherit(plain, key);
        return m_entries.emplace_back(LineEntry{adapter, key, isTaken ? QString() : plain});
    }

    /// These files do not say which twin they were of. A group that may be half written must start on neither, and a
    /// recipe is known by its segments wherever they are.
    void inherit(const QString &sharedKey, const QString &key) const
    {
        for (const auto &[folder, pattern] :
             {std::pair("/unfinished", "-*.json"), std::pair("/stations", "-*.downloads.json")}) {
            const QDir files(m_folder + folder);
            for (const QString &name :
                 m_folder.isEmpty() ? QStringList() : files.entryList({sharedKey + pattern}, QDir::Files))
                QFile::copy(files.filePath(name), files.filePath(key + name.mid(sharedKey.size())));
        }
    }

    QString m_folder;
    std::vector<SerialDevice> m_devices;
    std::list<LineEntry> m_entries;
    Result<> m_loaded;
    std::list<LineEntry> m_saved;
};

} // namespace

KnownLine identifyLine(const BusSettings &settings, const QString &dataFolder, const std::vector<SerialDevice> &devices)
{
    if (settings.port.kind != Port::Serial)
        return {keyFrom(settings.adapter.serial.isEmpty() ? settings.port.text() : settings.adapter.serial)};
    LineBook book(dataFolder, devices);
    const LineEntry *entry = book.entryFor(settings);
    if (entry == nullptr) {
        const QString device = canonicalDevice(settings.port.name);
        return {keyFrom(std::ranges::count(devices, device, &SerialDevice::path) > 0 ? device : settings.port.text())};
    }
    std::ignore = book.save(); // The same devices give the same keys again.
    KnownLine line{entry->key, entry->sharedKey, entry->adapter};
    const bool isCountGood = !settings.adapter.channel.isEmpty() || line.adapter.channel.isEmpty();
    line.adapter.twins = std::max(book.twinsOf(line.adapter), isCountGood ? settings.adapter.twins : 1);
    return line;
}

Result<> moveLine(const BusSettings &from, const BusSettings &to, const QString &dataFolder,
                  const std::vector<SerialDevice> &devices)
{
    const KnownLine line = identifyLine(from, dataFolder, devices);
    LineBook book(dataFolder, devices);
    if (LineEntry *heir = book.entryFor(to))
        book.handOver(line, *heir);
    return book.save();
}

Result<> partLines(const BusSettings &from, BusSettings to, const QString &dataFolder,
                   const std::vector<SerialDevice> &devices)
{
    LineBook book(dataFolder, devices);
    to.adapter.twins = to.adapter.isLike(from.adapter) ? std::max(2, to.adapter.twins) : to.adapter.twins;
    book.entryFor(to);
    return book.save();
}

} // namespace rampsoak
