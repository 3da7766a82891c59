#include "engine/io/study/LessonKey.h"
#include "engine/io/study/StudyFile.h"
#include "tests/support/Support.h"

#include <QJsonDocument>

using namespace opday;
using namespace opday::test;

namespace
{

QByteArray studyWithLesson(const QByteArray& lesson)
{
    return "{\"format\": \"opday-study\", \"version\": 1, \"costs\": {\"elective\": 1, \"emergency\": 1, \"overtime\": "
           "1},"
           "\"rooms\": [{\"id\": \"A\", \"opens\": 480, \"closes\": null}], \"electives\": [],"
           "\"emergencies\": {\"mean\": 60, \"sd\": 0, \"arrivals\": [], \"classes\": [{\"name\": \"Now\", \"target\": "
           "0, \"share\": 1}]},"
           "\"lesson\":" +
           lesson + '}';
}

QJsonObject savedJsonOf(const Study& study)
{
    return QJsonDocument::fromJson(studyText(study)).object();
}

} // namespace

class LessonKeyTest : public QObject
{
    Q_OBJECT

private slots:
    void aLessonIsReadAndWrittenWhole()
    {
        const QByteArray file =
            studyWithLesson("{\"policies\": [\"mtc\", \"safe\"], \"moral\": \"Look.\", \"x-by\": \"us\","
                            "\"stops\": [{\"time\": 590.25, \"emergency\": \"E1\", \"question\": \"Now?\", "
                            "\"x-slide\": 4}, {\"time\": 700}]}");
        const Result<Study> read = parseStudy(file);
        QVERIFY(read.diagnostics.empty());
        const LessonScript& lesson = read.value->lesson.value();
        QVERIFY((lesson.policies == std::vector<std::string>{"mtc", "safe"}));
        QVERIFY(lesson.stops[0].time == 590.25 && lesson.stops[0].emergency == "E1");
        QVERIFY(lesson.stops[0].question == "Now?" && lesson.moral == "Look.");
        QCOMPARE(savedJsonOf(*read.value), QJsonDocument::fromJson(file).object());
    }

    void anythingElseIsKept_data()
    {
        QTest::addColumn<QByteArray>("lesson");
        QTest::addColumn<QString>("place");
        const auto add = [](const char* name, const QByteArray& json, const QString& place) {
            QTest::newRow(name) << json << place;
        };
        add("text", R"("Tuesday")", "");
        add("null", "null", "");
        add("another object", R"({"moral": "Be kind"})", "");
        add("no stops", R"({"policies": ["so", "mtc"]})", "lesson.stops");
        add("one policy", R"({"policies": ["so"], "stops": []})", "lesson.policies");
        add("unknown policy", R"({"policies": ["so", "dice"], "stops": []})", "lesson.policies");
        add("clock time", R"({"policies": ["so", "mtc"], "stops": [{"time": "9:50"}]})", "lesson.stops[0].time");
        add("negative time", R"({"policies": ["so", "mtc"], "stops": [{"time": -1}]})", "lesson.stops[0].time");
        add("backwards", R"({"policies": ["so", "mtc"], "stops": [{"time": 9}, {"time": 8}]})", "lesson.stops[1].time");
        add("long moral",
            "{\"policies\": [\"so\", \"mtc\"], \"stops\": [], \"moral\": \"" + QByteArray(501, 'a') + "\"}",
            "lesson.moral");
    }

    void anythingElseIsKept()
    {
        QFETCH(const QByteArray, lesson);
        QFETCH(const QString, place);
        const QJsonObject file = QJsonDocument::fromJson(studyWithLesson(lesson)).object();
        Result<Study> read = parseStudy(studyWithLesson(lesson));
        QVERIFY(read.value && !read.value->lesson);
        QCOMPARE(read.diagnostics.empty() ? QString() : read.diagnostics.front().place, place);
        QCOMPARE(savedJsonOf(*read.value), file);

        read.value->lesson = LessonScript{.policies = {"asap1", "so"}};
        QCOMPARE(savedJsonOf(*read.value).value("x-lesson"), file["lesson"]);
        QVERIFY(parseStudy(studyText(*read.value)).value->lesson == read.value->lesson);
    }
};

OPDAY_TEST(LessonKeyTest, QCoreApplication)
#include "LessonKeyTest.moc"
