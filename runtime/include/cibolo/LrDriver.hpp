// Code that the first release generated includes this path.
#include "detail/LrDriver.hpp"
