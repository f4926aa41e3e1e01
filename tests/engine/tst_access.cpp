// Users, their passwords, and what each level may write.
#include "access/gate.h"
#include "access/guesses.h"
#include "sharing/write_levels.h"
#include "support/checks.h"

using namespace rampsoak;
using namespace rampsoak::access;
using namespace rampsoak::testing;

namespace {

UserList shopIn(const Folder &folder)
{
    UserList list;
    if (!list.add("Ann Émile", AccessLevel::Engineer, "ann's secret") ||
        !list.add("志明", AccessLevel::Operator, "abc123") || !saveUsers(folder.path(), list))
        qFatal("The users cannot be saved.");
    return list;
}

} // namespace

class TestAccess : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void aTicketHoldsWhileItsUserAndPasswordDo()
    {
        const Folder folder;
        Gate gate(folder.path());
        QVERIFY(gate.standingOf({}) == Standing() && Standing().identity.level == AccessLevel::Engineer);
        UserList list = shopIn(folder);
        const QByteArray file = contentOf(usersPathIn(folder.path()));
        QVERIFY(file.contains("$argon2id$") && !file.contains("secret") && !file.contains("abc123"));
        QVERIFY(!QFile::permissions(usersPathIn(folder.path())).testAnyFlags(QFile::ReadGroup | QFile::ReadOther));
        QVERIFY(gate.standingOf({"made up"}).identity.level == AccessLevel::Viewer);

        QCOMPARE(gate.standingOf({gate.signIn(" ann  ÉMILE", "ann's secret").value()}).identity.name, "Ann Émile");
        const QString ticket = gate.signIn("志明", "ａｂｃ１２３").value();
        QVERIFY(gate.standingOf({ticket}).identity.level == AccessLevel::Operator);
        VERIFY_OK(list.setLevel("志明", AccessLevel::Viewer).and_then([&] { return saveUsers(folder.path(), list); }));
        QVERIFY(gate.standingOf({ticket}).identity == (Identity{"志明", AccessLevel::Viewer, {ticket}}));
        VERIFY_OK(list.setPassword("志明", "another").and_then([&] { return saveUsers(folder.path(), list); }));
        QVERIFY(gate.standingOf({ticket}).identity.name.isEmpty());

        std::ignore = folder.put("users.json", file.left(90));
        QVERIFY(gate.standingOf({}).identity.level == AccessLevel::Viewer);
        VERIFY_HAS(gate.standingOf({}).problem, "users.json");
        QFile::remove(usersPathIn(folder.path()));
        QVERIFY(gate.standingOf({}) == Standing());
    }

    void guessesAreSlowedDown()
    {
        const Folder folder;
        shopIn(folder);
        const UtcTime now = utcNow();
        const auto guess = [&](const QString &password, std::chrono::seconds later) {
            return checkPassword(folder.path(), "志明", password, now + later);
        };
        for (int count = 0; count < kFreeGuesses; ++count)
            VERIFY_FAILS(Access, "not the password", guess("wrong", 0s));
        VERIFY_FAILS(Access, "Try again in 4 s", guess("abc123", 1s));
        VERIFY_OK(checkPassword(folder.path(), "Ann Émile", "ann's secret", now));
        VERIFY_FAILS(Access, "not the password", guess("wrong", 5s));
        VERIFY_FAILS(Access, "Try again in 9 s", guess("abc123", 6s));
        VERIFY_OK(guess("abc123", 15s));
        VERIFY_FAILS(Access, "not the password", guess("wrong", 15s));
        VERIFY_OK(guess("abc123", 15s));
    }

    void aListStaysSound()
    {
        const Folder folder;
        UserList list = shopIn(folder);
        VERIFY_FAILS(Input, "already", list.add("ANN ÉMILE", AccessLevel::Viewer, "123456"));
        VERIFY_FAILS(Input, "printable", list.add("a\x1b[2J", AccessLevel::Viewer, "123456"));
        VERIFY_FAILS(Input, "from 6", list.add("Bo", AccessLevel::Viewer, "12345"));
        VERIFY_OK(list.remove("ann émile"));
        VERIFY_FAILS(Input, "must be an engineer", saveUsers(folder.path(), list));

        std::ignore = folder.put("users.json", contentOf(sample("users-v1.json")));
        QVERIFY(checkPassword(folder.path(), "ann", "sample password", utcNow()).value().level ==
                AccessLevel::Engineer);
    }

    void eachWriteHasItsLevel()
    {
        for (const ModelPtr &model : {p900x(), m2000()}) {
            const auto level = [&](const Parameter &parameter, Raw raw, Raw startMode = 0) {
                Values before(model);
                before.set((*model)[Role::StartMode], startMode);
                return keyOf(
                    sharing::levelFor({.request = Request::write(1, parameter.address, {raw}), .before = before}));
            };
            const Model &of = *model;
            QCOMPARE((QStringList{level(of[Role::Run], 0), level(of[Role::Mv], 0), level(of[Role::Sv], 0),
                                  level(of[Role::StartMode], 2)}),
                     QStringList(4, "viewer"));
            QCOMPARE((QStringList{level(of[Role::Run], 1), level(of[Role::Run], 2), level(*of.segments[0].target, 0),
                                  level(of[Role::WaitBand], 5), level(of[Role::StartMode], 2, 3)}),
                     QStringList(5, "operator"));
            QCOMPARE((QStringList{level(of[Role::Mv], 1), level(of[Role::Sv], 5000), level(of[Role::StartMode], 0, 2),
                                  level(of[Role::Proportional], 0), level(of[Role::Mode], 0)}),
                     QStringList(5, "engineer"));
        }
    }
};

QTEST_GUILESS_MAIN(TestAccess)
#include "tst_access.moc"
