import React, { useMemo } from 'react';
