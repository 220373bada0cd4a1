#include "base/fatal.h"

int main(void)
{
    fatal("this build has no commands");
}
