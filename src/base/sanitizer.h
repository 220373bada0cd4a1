/* Defines UNDER_SANITIZER in a build with AddressSanitizer, by gcc or by clang. */
#ifndef BOHNE_BASE_SANITIZER_H
#define BOHNE_BASE_SANITIZER_H

#if defined(__SANITIZE_ADDRESS__)
#define UNDER_SANITIZER
#elif defined(__has_feature)
#if __has_feature(address_sanitizer)
#define UNDER_SANITIZER
#endif
#endif

#endif
