#pragma once

#include "app/cli/console.h"
#include "core/model/length.h"

#include <QCommandLineParser>

#include <optional>

namespace kerfplan::cli {

class Arguments;

struct Option {
    QStringList names;
    QString valueName; ///< empty for a switch
    QString help;
};

struct Command {
    QString name;
    QStringList operands; ///< such as JOB; all are needed
    QString summary;
    std::vector<Option> options;
    Exit (*run)(const Arguments&) = nullptr;
};

struct Range {
    double least = 0;
    double most = 0;
    bool whole = false;
};

/// What the user gave one command. Whatever is wrong with it fails with Exit::WrongUsage.
class Arguments {
    Q_DECLARE_TR_FUNCTIONS(Cli)
public:
    /// The first word is the command's name.
    Arguments(const Command& command, const QStringList& words);

    bool has(const QString& option) const { return m_parser.isSet(option); }
    QString operand(int index) const { return m_parser.positionalArguments().at(index); }
    QString text(const QString& option) const { return m_parser.value(option); }
    QStringList texts(const QString& option) const { return m_parser.values(option); }
    std::optional<double> number(const QString& option, double least, double most) const;
    std::optional<qint64> wholeNumber(const QString& option, qint64 least, qint64 most) const;
    double numberIn(const Range& range, const QString& name, const QString& text) const;

    /// The index of the option's value among the words, whatever its letter case.
    std::optional<qsizetype> choice(const QString& option, const QStringList& words) const;

    std::optional<Unit> unit(const QString& option) const;

    void require(const QString& option) const;
    void forbidBoth(const QString& option, const QString& other) const;
    [[noreturn]] void refuseChoice(const QString& option, const QStringList& words) const;
    [[noreturn]] void refuse(const QString& why) const;

private:
    QString m_command;
    QCommandLineParser m_parser;
};

void printHelp(const Command& command);

} // namespace kerfplan::cli
