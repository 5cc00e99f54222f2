#pragma once

// Declaring options, and reading their values.

#include "app/cli/request.h"
#include "document/text.h"
#include "formats/text/numbers.h"
#include "formats/text/spelling.h"

#include <CLI/CLI.hpp>

namespace batten::cli {

/// Adds the options of one subcommand. An Error from taking a value is bad usage, and names the option.
class Options {
public:
    using Take = std::function<void(const QString&)>;

    Options(CLI::App& program, const char* name, const char* summary) : m_command(program.add_subcommand(name, summary))
    {
    }

    CLI::App& command() { return *m_command; }
    void startGroup(const char* title) { m_command->option_defaults()->group(title); }

    CLI::Option* add(const std::string& name, const std::string& value, const std::string& help, const Take& take)
    {
        const auto takeAll = [name, take](const CLI::results_t& words) {
            try {
                for (const std::string& word : words)
                    take(toQString(word));
            } catch (const Error& error) {
                throw UsageError(toQString(name) + ": " + messageOf(error));
            }
            return true;
        };
        return m_command->add_option(name, takeAll, help)->type_name(value);
    }

    void addRepeating(const std::string& name, const std::string& value, const std::string& help, const Take& take)
    {
        add(name, value, help + "; may repeat", take)->take_all();
    }

    CLI::Option* addFlag(const std::string& name, const std::string& help, const std::function<void()>& set)
    {
        return m_command->add_flag_callback(name, set, help);
    }

private:
    CLI::App* m_command;
};

inline double number(const QString& word)
{
    const std::optional<double> value = readNumber(word);
    if (!value)
        fail(QString("'%1' is not a number.").arg(word));
    return *value;
}

inline double positive(const QString& word)
{
    if (number(word) <= 0)
        fail(QString("It must be more than 0, not %1.").arg(word));
    return number(word);
}

inline double notNegative(const QString& word)
{
    if (number(word) < 0)
        fail(QString("It must be at least 0, not %1.").arg(word));
    return number(word);
}

inline double notZero(const QString& word)
{
    if (number(word) == 0)
        fail("It must not be 0.");
    return number(word);
}

inline std::size_t whole(const QString& word, std::size_t lowest, std::size_t limit)
{
    const double value = number(word);
    if (value != std::floor(value) || value < static_cast<double>(lowest))
        fail(QString("It must be a whole number from %1, not %2.").arg(lowest).arg(word));
    if (value > static_cast<double>(limit))
        fail(QString("%1 is past the limit of %2.").arg(word).arg(limit));
    return static_cast<std::size_t>(value);
}

template <class T>
struct Choice {
    std::string_view name;
    T value;
};

template <class T>
T choose(const QString& word, const QString& what, std::initializer_list<Choice<T>> choices)
{
    return lookUp(std::span(choices.begin(), choices.size()), word, what).value;
}

template <class Info>
std::string listed(std::span<const Info> table)
{
    return namesOf(table).join(", ").toStdString();
}

} // namespace batten::cli
