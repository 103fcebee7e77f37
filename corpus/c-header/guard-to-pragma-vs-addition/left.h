#pragma once
int width(void);
