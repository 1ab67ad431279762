#include "app/cli/arguments.h"

#include <cmath>

namespace kerfplan::cli {
namespace {

QString flagOf(const QString& name)
{
    return (name.size() == 1 ? "-" : "--") + name;
}

} // namespace

Arguments::Arguments(const Command& command, const QStringList& words)
    : m_command(command.name)
{
    for (const Option& option : command.options)
        m_parser.addOption({option.names, option.help, option.valueName});
    m_parser.addOption(QCommandLineOption(QStringList{"h", "help"}));
    if (!m_parser.parse(words))
        refuse(m_parser.errorText());
    if (has("help"))
        return;
    const QStringList given = m_parser.positionalArguments();
    if (given.size() < command.operands.size())
        refuse(tr("%1 is missing.").arg(command.operands[given.size()]));
    if (given.size() > command.operands.size())
        refuse(tr("\"%1\" is one argument too many.").arg(given[command.operands.size()]));
}

std::optional<double> Arguments::number(const QString& option, double least, double most) const
{
    if (!has(option))
        return std::nullopt;
    return numberIn({least, most}, flagOf(option), text(option));
}

double Arguments::numberIn(const Range& range, const QString& name, const QString& text) const
{
    bool valid = false;
    const double value = text.toDouble(&valid);
    if (valid && value >= range.least && value <= range.most && (!range.whole || value == std::floor(value)))
        return value;
    refuse((range.whole ? tr("%1 must be a whole number from %2 to %3, not \"%4\".")
                        : tr("%1 must be a number from %2 to %3, not \"%4\"."))
               .arg(name, QString::number(range.least, 'g', 15), QString::number(range.most, 'g', 15), text));
}

std::optional<qint64> Arguments::wholeNumber(const QString& option, qint64 least, qint64 most) const
{
    if (!has(option))
        return std::nullopt;
    bool valid = false;
    const qint64 value = text(option).toLongLong(&valid);
    if (valid && value >= least && value <= most)
        return value;
    refuse(tr("%1 must be a whole number from %2 to %3, not \"%4\".")
               .arg(flagOf(option), QString::number(least), QString::number(most), text(option)));
}

std::optional<qsizetype> Arguments::choice(const QString& option, const QStringList& words) const
{
    if (!has(option))
        return std::nullopt;
    for (qsizetype index = 0; index < words.size(); ++index) {
        if (words[index].compare(text(option), Qt::CaseInsensitive) == 0)
            return index;
    }
    refuseChoice(option, words);
}

std::optional<Unit> Arguments::unit(const QString& option) const
{
    QStringList symbols;
    for (const std::string_view symbol : unitSymbols)
        symbols << QString::fromUtf8(symbol);
    const std::optional<qsizetype> index = choice(option, symbols);
    return index ? std::optional(static_cast<Unit>(*index)) : std::nullopt;
}

void Arguments::refuseChoice(const QString& option, const QStringList& words) const
{
    refuse(QCoreApplication::translate("Json", "%1 must be one of %3, not %2.")
               .arg(flagOf(option), '"' + text(option) + '"', words.join(", ")));
}

void Arguments::require(const QString& option) const
{
    if (!has(option))
        refuse(tr("%1 is missing.").arg(flagOf(option)));
}

void Arguments::forbidBoth(const QString& option, const QString& other) const
{
    if (has(option) && has(other))
        refuse(tr("Give %1 or %2, not both.").arg(flagOf(option), flagOf(other)));
}

void Arguments::refuse(const QString& why) const
{
    throw Failure{Exit::WrongUsage, {why, tr("For help, run: %1").arg("kerfplan-cli " + m_command + " --help")}};
}

void printHelp(const Command& command)
{
    const QStringList words = QStringList{"kerfplan-cli", command.name} + command.operands;
    print(Arguments::tr("Usage: %1").arg(words.join(' ') + (command.options.empty() ? "" : " [OPTION]...")));
    print(command.summary);
    std::vector<QStringList> rows;
    for (const Option& option : command.options) {
        QStringList flags;
        std::ranges::transform(option.names, std::back_inserter(flags), flagOf);
        rows.push_back({flags.join(", ") + ' ' + option.valueName, option.help});
    }
    if (!rows.empty())
        print();
    printColumns(rows, 2);
}

} // namespace kerfplan::cli
