import { renderToString } from 'react-dom/server';
import { Payment } from './controlled';

console.log(renderToString(<Payment initial="NO9386011117947" />));
