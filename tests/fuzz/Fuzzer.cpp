// libFuzzer's entry point. OPDAY_FUZZ_TARGET names the reader.

#include "tests/fuzz/Targets.h"

#include <cstdint>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    static const auto target = opday::test::fuzzTargets().at(qgetenv("OPDAY_FUZZ_TARGET").toStdString());
    target(QByteArray(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)));
    return 0;
}
