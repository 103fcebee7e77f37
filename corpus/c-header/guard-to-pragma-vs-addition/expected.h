#pragma once
int width(void);
int height(void);
