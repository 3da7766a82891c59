#pragma once

namespace opday::cli
{

/// The program's Qt application. It starts with QtCore alone, which is quick and needs no plug-in.
class Application
{
public:
    Application(int& argc, char** argv);
    ~Application();
    Application(const Application&) = delete;
    Application& operator=(const Application&) = delete;

    /// Replaces it with one that has fonts and can paint charts, still with no display.
    static void enablePainting();
};

} // namespace opday::cli
