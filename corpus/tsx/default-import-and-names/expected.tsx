import React, { useEffect, useMemo, useState } from 'react';
