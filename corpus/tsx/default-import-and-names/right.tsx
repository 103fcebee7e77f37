import React, { useMemo, useState } from 'react';
