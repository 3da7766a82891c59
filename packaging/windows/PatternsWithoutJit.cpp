// Part of every program that MinGW builds. There, a thread's own variables are freed before their destructors run.
// Qt keeps the stack for compiled regular expressions in one, so a worker that had matched a pattern could crash as it
// ended. Interpreted patterns need no such stack.

#include <QByteArray>

namespace
{

void interpretPatterns()
{
    qputenv("QT_ENABLE_REGEXP_JIT", "0");
}

} // namespace

Q_CONSTRUCTOR_FUNCTION(interpretPatterns)
