// Nothing is defined here. The file exists for the Makefiles that name it; %require "3.2" does without it.
@if location_include

#include @{location_include}
@end
