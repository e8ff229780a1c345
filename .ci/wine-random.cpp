// Rust's standard library loads this function from bcryptprimitives.dll, which Debian's Wine 8 lacks.
// It is for the tests alone, and never part of a package.
#include <windows.h>

extern "C" BOOLEAN WINAPI SystemFunction036(void *bytes, ULONG length);

extern "C" __declspec(dllexport) BOOL WINAPI ProcessPrng(BYTE *bytes, SIZE_T length) {
    return SystemFunction036(bytes, length);
}
