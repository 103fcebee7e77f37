import React, { useEffect, useMemo } from 'react';
