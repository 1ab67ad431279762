#include "core/json/job_json.h"
#include "core/json/plan_json.h"
#include "core/model/parents.h"
#include "core/store/project_file.h"
#include "core/store/tables/project_tables.h"
#include "tests/store/every_feature.h"
#include "tests/support/registry.h"

#include <QRegularExpression>

namespace kerfplan {
namespace {

/// Becomes a value of any type in the model, with no field at its default. It finds the fields of a struct by itself:
/// it is given to the struct's braces as often as they take it.
struct Filler {
    int* texts = nullptr; ///< counts them, so that ids differ
    bool flag = false; ///< flags have either default, so the tests run with each

    template <typename Value>
    operator Value() const
    {
        return make(std::type_identity<Value>());
    }

    template <typename Value>
    Value make(std::type_identity<Value>) const
    {
        if constexpr (std::is_enum_v<Value>)
            return static_cast<Value>(std::is_same_v<Value, Cuts> || std::is_same_v<Value, StackBy> ? 1 : 2);
        else if constexpr (std::is_same_v<Value, std::string>)
            return "text " + std::to_string(++*texts);
        else if constexpr (std::is_arithmetic_v<Value>)
            return static_cast<Value>(2);
        else
            return record<Value>();
    }

    bool make(std::type_identity<bool>) const { return flag; }

    template <typename Item>
    std::optional<Item> make(std::type_identity<std::optional<Item>>) const
    {
        return make(std::type_identity<Item>());
    }

    template <typename Item>
    std::shared_ptr<const Item> make(std::type_identity<std::shared_ptr<const Item>>) const
    {
        return std::make_shared<const Item>(make(std::type_identity<Item>()));
    }

    /// Long enough for the index 2.
    template <typename Item>
    std::vector<Item> make(std::type_identity<std::vector<Item>>) const
    {
        const std::type_identity<Item> item;
        return {make(item), make(item), make(item)};
    }

    template <typename Value>
    std::map<std::string, Value> make(std::type_identity<std::map<std::string, Value>>) const
    {
        return {{"key", make(std::type_identity<Value>())}};
    }

    template <typename Record, typename... Fields>
    Record record(Fields... fields) const
    {
        if constexpr (requires { Record{Fields()..., Filler()}; }) {
            return record<Record>(fields..., *this);
        } else {
            static_assert(
                !requires {
                    Record{Fields()..., {}};
                }, "Filler cannot make the next field");
            return Record{Filler(fields)...};
        }
    }
};

/// What marks a parent, or the rest of a re-plan, follows from a plan and is in no file.
Job withOwnRowsOnly(Job job)
{
    for (Part& part : job.parts)
        part.parent = part.begun = false;
    for (Stock& stock : job.stock)
        stock.parent = false;
    return job;
}

} // namespace

/// Fails when a field is added to the model and not to the project's tables, the JSON files, the schema or the manual.
class NewFieldTest : public QObject {
    Q_OBJECT

    static Solution filledSolution()
    {
        QFETCH_GLOBAL(const bool, flag);
        int texts = 0;
        Solution solution = Filler{&texts, flag}.record<Solution>();
        solution.job = std::make_shared<const Job>(withParents(withOwnRowsOnly(*solution.job), solution.plan.parents));
        return solution;
    }

    static QString sourceFile(const QString& path)
    {
        return QString::fromUtf8(readWholeFile(KERFPLAN_SOURCE_DIR "/" + path).value.value());
    }

private slots:
    void initTestCase_data()
    {
        QTest::addColumn<bool>("flag");
        QTest::newRow("flags set") << true;
        QTest::newRow("flags cleared") << false;
    }

    void everyFieldHasAColumn()
    {
        const Solution solution = filledSolution();
        int texts = 0;
        Project project = Filler{&texts, true}.record<Project>();
        project.job = withoutParents(*solution.job);
        project.solutions = {solution};
        project.chosen = 0;
        const QTemporaryDir folder;
        QCOMPARE(saveProject(folder.filePath("p"), project).value_or(""), "");
        const store::Database database(folder.filePath("p"), store::Database::Access::ReadOnly);
        QCOMPARE(test::differenceBetween(store::readProjectTables(database), project), "");
    }

    void everyFieldHasAKey()
    {
        const Solution solution = filledSolution();
        QVERIFY(readJob(writeJob(*solution.job)).value == withoutParents(*solution.job));
        QVERIFY(readPlan(writePlan(*solution.job, solution.plan), withoutParents(*solution.job)).value
                == solution.plan);
    }

    void everyKeyIsPublished()
    {
        const Solution solution = filledSolution();
        const QString job = writeJob(*solution.job);
        const QString schema = sourceFile("resources/schema/job.schema.json");
        const QString manual = sourceFile("docs/formats.md").replace('`', '"');
        const QRegularExpression key("(\"\\w+\"):");
        for (const QRegularExpressionMatch& match : key.globalMatch(job))
            QVERIFY2(schema.contains(match.captured()), qPrintable(match.captured()));
        const QString files = job + writePlan(*solution.job, solution.plan);
        for (const QRegularExpressionMatch& match : key.globalMatch(files))
            QVERIFY2(manual.contains(match.captured(1)), qPrintable(match.captured()));
    }
};

KERFPLAN_TEST(NewFieldTest)

} // namespace kerfplan

#include "new_field_test.moc"
