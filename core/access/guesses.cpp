#include "access/guesses.h"

#include "access/secrets.h"
#include "base/digest.h"
#include "base/json_file.h"
#include "base/process_lock.h"
#include "base/text_file.h"

#include <QThread>

#include <mutex>

namespace rampsoak::access {

namespace {

constexpr JsonFormat kGuessesFormat{"rampsoak-guesses", 1, 1 << 20};
constexpr Duration kLongestWaitForTurn = 5s;

Duration waitAfter(int wrong)
{
    if (wrong < kFreeGuesses)
        return {};
    return std::min(kLongestGuessWait, kFirstGuessWait * (1 << std::min(wrong - kFreeGuesses, 10)));
}

/// Commands that guess side by side must each see the others' failures.
Result<> awaitTurn(ProcessLock &lock)
{
    for (const TimePoint asked = steadyNow(); lock.take() == ProcessLock::Outcome::Busy; QThread::msleep(20)) {
        if (steadyNow() - asked > kLongestWaitForTurn)
            return fail(ErrorKind::Access, Tr::tr("Too many others are signing in."), Tr::tr("Try again."));
    }
    return {};
}

} // namespace

Result<User> checkPassword(const QString &dataFolder, const QString &name, const QString &password, UtcTime now)
{
    static std::mutex oneAtATime;
    const std::scoped_lock turn(oneAtATime);
    RS_LET(list, readUsers(dataFolder));
    const User *user = list.find(name);
    if (user == nullptr) // It is not quoted, as it may be a password in the wrong field.
        return fail(ErrorKind::Access, Tr::tr("There is no user of that name."));
    ProcessLock lock(dataFolder + "/guesses");
    RS_TRY(awaitTurn(lock));

    const QString path = dataFolder + "/guesses.json";
    QJsonObject all = readJsonFile(path, kGuessesFormat).value_or(QJsonObject())["users"].toObject();
    const auto save = [&] { return saveSecretFile(path, formatJson({{"users", all}}, kGuessesFormat)); };
    // A new password starts the count afresh.
    const QString hash = shortDigest(user->hash.toUtf8(), 8);
    const QJsonObject own = all.value(user->name)["hash"] == hash ? all.value(user->name).toObject() : QJsonObject();
    const int wrong = std::clamp(own["wrong"].toInt(), 0, 1000);
    const auto since = now - UtcTime(std::chrono::milliseconds(own["last"].toInteger()));
    if (std::chrono::abs(since) < std::chrono::ceil<std::chrono::milliseconds>(waitAfter(wrong)))
        return fail(ErrorKind::Access,
                    fill(Tr::tr("The password of %1 was wrong %2 times in a row."), user->name, wrong),
                    fill(Tr::tr("Try again in %1 s."), std::ceil(toSeconds(waitAfter(wrong) - since))));

    // Ahead of the check, so that a kill does not save a guess.
    all[user->name] =
        QJsonObject{{"hash", hash}, {"wrong", wrong + 1}, {"last", qint64(now.time_since_epoch().count())}};
    if (!save()) // A full disk must not lock everybody out.
        QThread::sleep(1);
    if (!isPasswordOf(user->hash, password))
        return fail(ErrorKind::Access, fill(Tr::tr("That is not the password of %1."), user->name));
    all.remove(user->name);
    std::ignore = save();
    return *user;
}

} // namespace rampsoak::access
